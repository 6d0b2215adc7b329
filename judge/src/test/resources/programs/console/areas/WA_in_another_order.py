radii = [float(input()) for _ in range(3)]
for r in reversed(radii):
    print(3.14159 * r * r)
