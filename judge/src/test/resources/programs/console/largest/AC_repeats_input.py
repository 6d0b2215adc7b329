line = input()
print("The largest of", line, "is", max(line.split()))
