package judge.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A long-lived JVM's side of its talk with the judge: a line of fields in, a line out. */
public final class RequestChannel {
  private final BufferedReader in =
      new BufferedReader(new InputStreamReader(new FileInputStream(FileDescriptor.in), UTF_8));
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

  /** Takes over the standard streams, so that stray prints cannot pass for replies. */
  public RequestChannel() throws IOException {
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    new FileOutputStream(FileDescriptor.err).write(0); // The supervisor starts the clocks here.
    reply("ready");
  }

  /** The next request, or none when the judge has finished. */
  public List<String> next() throws IOException {
    String line = in.readLine();
    return line == null ? List.of() : decode(line);
  }

  public void reply(String... fields) throws IOException {
    out.write((encode(List.of(fields)) + "\n").getBytes(UTF_8));
  }

  /** Joins any strings into one line. */
  public static String encode(List<String> fields) {
    StringBuilder line = new StringBuilder();
    for (String field : fields) {
      for (int i = 0; i < field.length(); i++) {
        char c = field.charAt(i);
        if (c < ' ' || c == '\\') {
          line.append('\\').append((char) (c ^ '@'));
        } else {
          line.append(c);
        }
      }
      line.append('\t');
    }
    return line.toString();
  }

  /** The reverse of {@link #encode}. */
  public static List<String> decode(String line) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '\t') {
        fields.add(field.toString());
        field.setLength(0);
      } else {
        field.append(c == '\\' && i + 1 < line.length() ? (char) (line.charAt(++i) ^ '@') : c);
      }
    }
    return fields;
  }
}
