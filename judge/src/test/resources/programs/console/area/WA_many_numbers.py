input()
print(*(i / 100 for i in range(2000)))
