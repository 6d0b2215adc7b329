package judge.server.http;

import io.javalin.http.HandlerType;
import java.io.IOException;

/**
 * One address.
 *
 * @param takesUploads whether a request may be larger than a form's text
 */
public record Route(
    HandlerType method, String path, Access access, Action action, boolean takesUploads) {
  /** Who may use it. */
  public enum Access {
    ANYONE,
    /** Whoever is logged in. */
    MEMBER,
    /** A member, who may send the password in place of a cookie. */
    API_CLIENT,
    TEACHER
  }

  /** Answers, or throws {@link HttpRefusal} or {@link BadInputException}. */
  public interface Action {
    void answer(Visit visit) throws IOException;
  }

  public static Route get(String path, Access access, Action action) {
    return new Route(HandlerType.GET, path, access, action, false);
  }

  public static Route post(String path, Access access, Action action) {
    return new Route(HandlerType.POST, path, access, action, false);
  }

  public Route withUploads() {
    return new Route(method, path, access, action, true);
  }
}
