import java.io.*;
import java.util.*;

class Main {
  public static void main(String[] args) throws Exception {
    int sum = 0;
    for (int i = 1; i <= 2; i++) {
      System.out.print(System.in.available() + " waiting> ");
      byte[] line = new byte[100];
      sum += Integer.parseInt(new String(line, 0, System.in.read(line)).strip());
    }
    System.out.print(sum);
  }
}
