import java.io.*;
import java.util.*;

class Main {
  public static void main(String[] args) throws Exception {
    Scanner in = new Scanner(System.in);
    while (in.hasNext()) System.out.println(Math.PI * Math.pow(in.nextDouble(), 2));
    System.out.println(1 / args.length);
  }
}
