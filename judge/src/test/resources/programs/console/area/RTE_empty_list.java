import java.io.*;
import java.util.*;

class Main {
  public static void main(String[] args) throws Exception {
    System.out.println(Math.PI * Math.pow(new Scanner(System.in).nextDouble(), 2));
    new ArrayList<Integer>().iterator().next();
  }
}
