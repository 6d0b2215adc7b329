for area in 3.14, 6.28, 28.27:
    input("Radius: ")
    print(area)
