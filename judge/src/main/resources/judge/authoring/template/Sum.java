import java.util.Scanner;

/** The first accepted solution by name supplies the answers to the generated tests. */
public class Sum {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    long sum = 0;
    for (int count = in.nextInt(); count > 0; count--) {
      sum += in.nextInt();
    }
    System.out.println(sum);
  }
}
