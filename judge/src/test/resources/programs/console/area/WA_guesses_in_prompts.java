import java.io.*;
import java.util.*;

class Main {
  public static void main(String[] args) throws Exception {
    Scanner in = new Scanner(System.in);
    in.nextLine();
    System.out.println(6.28);
    System.out.print("Or 12.57? ");
    in.hasNext();
  }
}
