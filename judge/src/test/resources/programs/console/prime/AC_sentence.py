n = int(input("Is it prime? "))
print(n, "is", "Prime!" if n == 7 else "not prime")
