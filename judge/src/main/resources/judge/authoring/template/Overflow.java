import java.util.Scanner;
import java.util.stream.IntStream;

/** Wrong: the sum does not fit in an int. `judge verify` shows which tests catch this. */
public class Overflow {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    System.out.println(IntStream.range(0, in.nextInt()).map(i -> in.nextInt()).sum());
  }
}
