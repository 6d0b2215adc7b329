import java.util.Scanner;

public class Area {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    System.out.print("Enter the radius: ");
    double radius = in.nextDouble();
    System.out.printf("Area = %.2f%n", Math.PI * radius * radius);
  }
}
