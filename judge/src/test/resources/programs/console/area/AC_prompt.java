import java.io.*;
import java.util.*;

class Main {
  public static void main(String[] args) throws Exception {
    System.out.print("Enter radius: ");
    double r = new Scanner(System.in).nextDouble();
    System.out.println("The area for radius " + r + " is " + Math.PI * r * r + ".");
  }
}
