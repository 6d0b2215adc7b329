package judge.server.http;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.Objects;
import judge.course.SubmissionDesk;
import judge.model.Limits;

/** The checks that need only a request's headers. */
public final class RequestGuard {
  /** For the text of a form, pasted code included. */
  public static final int LARGEST_FORM_BYTES = 1 << 20;

  private static final int LARGEST_LOGIN_BYTES = 1 << 13;

  /** Room for the names of the files and for the other fields. */
  private static final int WRAPPING_BYTES = 1 << 17;

  /** Formulas and line numbers need style attributes, which no user's text can have. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  private RequestGuard() {}

  static void addHeaders(Context http) {
    http.header("Content-Security-Policy", POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "same-origin")
        .header("Cross-Origin-Resource-Policy", "same-origin")
        .header("Cache-Control", "no-store");
  }

  /** Another site may link to a page, and do nothing else. A script sends none of these headers. */
  static void checkOrigin(Context http) {
    boolean reads = http.method().equals(HandlerType.GET);
    String site = header(http, "Sec-Fetch-Site");
    boolean allowed;
    if (!site.isEmpty()) {
      allowed =
          site.equals("same-origin")
              || site.equals("none")
              || (reads && header(http, "Sec-Fetch-Dest").equals("document"));
    } else {
      // Browsers send Sec-Fetch-Site only over HTTPS and to their own machine.
      String origin = header(http, "Origin");
      String from = origin.isEmpty() && !reads ? header(http, "Referer") : origin;
      allowed =
          from.isEmpty()
              || from.replaceFirst("^https?://([^/]*).*", "$1").equalsIgnoreCase(hostOf(http));
    }
    if (!allowed) {
      throw new HttpRefusal(403, "this request came from another site");
    }
  }

  static void checkSize(Context http, Route route) {
    long length = http.req().getContentLengthLong();
    if (!header(http, "Transfer-Encoding").isEmpty()) {
      throw new HttpRefusal(411, "a request must state its length");
    } else if (route.takesUploads()
        && length > SubmissionDesk.LARGEST_UPLOAD_MIB * Limits.MIB + WRAPPING_BYTES) {
      throw new HttpRefusal(
          413, "an upload may have at most " + SubmissionDesk.LARGEST_UPLOAD_MIB + " MiB");
    }
    int most = route.access() == Route.Access.ANYONE ? LARGEST_LOGIN_BYTES : LARGEST_FORM_BYTES;
    if (length > most && !(route.takesUploads() && http.isMultipartFormData())) {
      throw new HttpRefusal(413, "this form may have at most " + most / 1024 + " KiB");
    }
  }

  /** As the visitor has typed it, which a proxy passes on. */
  static String hostOf(Context http) {
    String forwarded = firstOf(http, "X-Forwarded-Host");
    return forwarded.isEmpty() ? header(http, "Host") : forwarded;
  }

  static boolean isHttps(Context http) {
    return firstOf(http, "X-Forwarded-Proto").equalsIgnoreCase("https")
        || header(http, "Origin").startsWith("https:");
  }

  private static String firstOf(Context http, String name) {
    return header(http, name).replaceFirst(",.*", "").strip();
  }

  /** Or "". */
  static String header(Context http, String name) {
    return Objects.requireNonNullElse(http.header(name), "");
  }
}
