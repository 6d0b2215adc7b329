input("Enter radius: ")
