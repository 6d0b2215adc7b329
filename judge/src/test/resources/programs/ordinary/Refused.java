import java.io.*;
import java.net.*;
import java.nio.file.*;
import java.util.Scanner;

/** As refused.py. */
public class Refused {
  public static void main(String[] args) throws Exception {
    String[] words = new Scanner(System.in).nextLine().split("\t");
    Files.writeString(Path.of("notes"), "The JDK tries a socket on its way here.");
    switch (words[0]) {
      case "connect" -> new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(words[2]));
      case "read" -> new FileReader(words[1]);
      case "write" -> Files.writeString(Path.of(words[1]), "");
      case "create" -> new File(words[1] + ".new").createNewFile();
      case "start" -> new ProcessBuilder("cat", words[1]).start();
      case "link" -> Files.createSymbolicLink(Path.of("a"), Path.of("b"));
      case "watch" -> FileSystems.getDefault().newWatchService();
      case "own-exception" -> throw new IOException("Operation not permitted: Permission denied");
      default -> System.exit(3);
    }
  }
}
