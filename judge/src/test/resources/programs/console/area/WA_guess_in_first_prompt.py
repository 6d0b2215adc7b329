input("12.57\n")
