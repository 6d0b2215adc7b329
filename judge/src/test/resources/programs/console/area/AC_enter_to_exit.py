r = float(input("Radius: "))
print("Area =", 3.14159 * r * r)
input("Press Enter to exit")
