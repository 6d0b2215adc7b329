for _ in range(3):
    r = float(input("Radius: "))
print(3.14159 * r * r)
