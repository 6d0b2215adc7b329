import sys, time
time.sleep(0.1)
print("Number 1: ", end="")
a = int(sys.stdin.readline())
time.sleep(0.1)
print("Number 2: ", end="")
print(a + int(sys.stdin.readline()))
