print(input(), "is not prime")
