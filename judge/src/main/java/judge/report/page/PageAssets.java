package judge.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** The styles and the script, which go inside each page so that it stands alone. */
public final class PageAssets {
  private static final String BASE_STYLE = read("base.css");
  public static final String STUDENT_STYLE = BASE_STYLE + read("student.css");
  public static final String INDEX_STYLE = BASE_STYLE + read("index.css");
  public static final String PAIR_STYLE = BASE_STYLE + read("pair.css");

  /** For pages that mix the parts of all the others. */
  public static String allStyles() {
    return BASE_STYLE + read("index.css") + read("pair.css") + read("student.css");
  }

  public static final String INDEX_SCRIPT = read("index.js");

  /** Should escaping ever fail, the browser still loads nothing and runs no other script. */
  public static final String STUDENT_POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

  public static final String INDEX_POLICY =
      STUDENT_POLICY + "; script-src 'sha256-" + sha256(INDEX_SCRIPT) + "'";

  private PageAssets() {}

  private static String read(String name) {
    try (InputStream in = PageAssets.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String sha256(String text) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
