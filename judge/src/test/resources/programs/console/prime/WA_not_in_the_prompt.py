input("not ")
print("prime")
