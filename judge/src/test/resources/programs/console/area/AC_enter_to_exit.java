import java.io.*;
import java.util.*;

class Main {
  public static void main(String[] args) throws Exception {
    Scanner in = new Scanner(System.in);
    double r = Double.parseDouble(in.nextLine());
    System.out.println(Math.PI * r * r);
    System.out.println("Again (1 = yes)?");
    in.nextLine();
  }
}
