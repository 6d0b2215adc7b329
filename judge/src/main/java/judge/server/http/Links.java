package judge.server.http;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import judge.model.Version;

/** The addresses that have a name or a number in them. */
public final class Links {
  private Links() {}

  /** For a part of a path, or a value in a query. */
  public static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
  }

  public static String problem(String name) {
    return "/problems/" + encode(name);
  }

  public static String submission(long id) {
    return "/submissions/" + id;
  }

  public static String student(long accountId) {
    return "/teacher/students/" + accountId;
  }

  /** It differs for each build, so a browser may keep the file. */
  public static String asset(String name) {
    return "/assets/" + name + "?" + encode(Version.BUILD);
  }
}
