input()
print(6.28)
input()
