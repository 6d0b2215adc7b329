import select
keys = open("/dev/stdin")
print("Number 1: ", end="")
a = int(keys.readline())
print("Number 2: ", end="")
select.select([keys], [], [])
print(a + int(keys.readline()))
