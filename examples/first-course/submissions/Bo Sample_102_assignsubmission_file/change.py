price = float(input("What does it cost? "))
paid = float(input("How much was paid? "))
if paid < price:
    print(f"SHORT: ${price - paid:.2f}")
else:
    print(f"Change: ${paid - price:.2f}")
input("Press Enter to exit")
