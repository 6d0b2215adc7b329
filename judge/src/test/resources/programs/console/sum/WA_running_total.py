total = 0
for _ in range(2):
    total += int(input("Number: "))
    print("Total:", total + 1)
print("Total:", total)
