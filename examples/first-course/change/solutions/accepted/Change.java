import java.util.Scanner;

public class Change {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    System.out.print("Price: ");
    double price = in.nextDouble();
    System.out.print("Paid: ");
    double paid = in.nextDouble();
    if (paid < price) {
      System.out.printf("Short by %.2f%n", price - paid);
    } else {
      System.out.printf("Change: %.2f%n", paid - price);
    }
  }
}
