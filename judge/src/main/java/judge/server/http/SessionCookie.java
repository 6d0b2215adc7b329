package judge.server.http;

import io.javalin.http.Context;
import java.util.Optional;
import judge.course.Course;
import judge.database.SessionStore;
import judge.database.UserAccount;

/** Says who is logged in. */
public record SessionCookie(Context http, Course course) {
  /** Browsers give every port of a host the same cookies. */
  private String name() {
    return "judge_" + course.facts().token();
  }

  private Optional<String> token() {
    return Optional.ofNullable(http.cookie(name()));
  }

  Optional<UserAccount> owner() {
    return token().flatMap(new SessionStore(course.database())::ownerOf);
  }

  /** It has no age, so a shared computer forgets it when the browser is closed. */
  public void logIn(UserAccount account) {
    set(new SessionStore(course.database()).open(account), "");
  }

  public void logOut() {
    set("", "; Max-Age=0");
    token().ifPresent(new SessionStore(course.database())::close);
  }

  private void set(String token, String age) {
    http.header(
        "Set-Cookie",
        name()
            + "="
            + token
            + age
            + "; Path=/; HttpOnly; SameSite=Lax"
            + (RequestGuard.isHttps(http) ? "; Secure" : ""));
  }
}
