import sys
r = float(sys.stdin.read())
print(3.14159 * r * r)
int("x")
