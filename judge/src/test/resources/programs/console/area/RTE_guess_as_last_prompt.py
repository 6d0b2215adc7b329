input()
input("12.57: ")
