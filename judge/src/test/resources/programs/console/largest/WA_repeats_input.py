line = input()
print("The largest of", line, "is", line.split()[-1])
