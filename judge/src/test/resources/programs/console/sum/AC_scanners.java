import java.io.*;
import java.util.*;

class Main {
  public static void main(String[] args) throws Exception {
    int sum = 0;
    for (int i = 1; i <= 2; i++) {
      System.out.println("Enter number " + i + " (0-100): ");
      sum += new Scanner(System.in).nextInt();
    }
    System.out.println("Sum: " + sum);
  }
}
