import java.util.Scanner;

public class Main {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        System.out.print("Price: ");
        int price = in.nextInt();
        System.out.print("Paid: ");
        int paid = in.nextInt();
        System.out.println(paid < price ? "short " + (price - paid) : "change " + (paid - price));
    }
}
