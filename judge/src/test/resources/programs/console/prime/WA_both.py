input()
print("prime")
print("not prime")
