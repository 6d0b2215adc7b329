import java.io.*;
import java.util.*;

class Main {
  public static void main(String[] args) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    for (int i = 1; ; i++) {
      System.out.println("Radius " + i);
      double r = Double.parseDouble(in.readLine());
      System.out.println("Area: " + Math.PI * r * r);
    }
  }
}
