import java.util.Scanner;

public class Change {
    public static void main(String[] args) {
        System.out.println("=== Till 2000 ===");
        System.out.println("Amount 1, the price (0-100):");
        double price = new Scanner(System.in).nextDouble();
        System.out.println("Amount 2, the money (0-100):");
        double money = new Scanner(System.in).nextDouble();
        if (money >= price) {
            System.out.println("Your change from " + money + " is " + (money - price) + ".");
        } else {
            System.out.println("Sorry, you are short by " + (price - money) + "!");
        }
    }
}
