import java.util.Scanner;

public class Change {
    public static void Main(String[] args) {
        Scanner in = new Scanner(System.in);
        System.out.println(-in.nextDouble() + in.nextDouble());
    }
}
