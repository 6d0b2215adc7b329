package judge.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.course.Course;
import judge.course.account.TooOftenException;
import judge.database.Database;
import judge.database.UserAccount;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.report.SafeText;
import org.eclipse.jetty.io.EofException;
import org.slf4j.LoggerFactory;

/** Takes each request through the checks to its route, and turns any failure into an answer. */
public record Dispatcher(Course course) {
  public void register(List<Route> routes, RoutesConfig config) {
    config.before(RequestGuard::addHeaders);
    routes.forEach(
        route ->
            config.addHttpHandler(route.method(), route.path(), http -> dispatch(route, http)));
    config.exception(HttpResponseException.class, (failure, http) -> refuse(failure, http));
    config.exception(Exception.class, (failure, http) -> refuse(failure, http));
  }

  private void dispatch(Route route, Context http) throws IOException {
    RequestGuard.checkOrigin(http);
    Optional<UserAccount> visitor = new SessionCookie(http, course).owner();
    if (route.access() == Route.Access.API_CLIENT && http.header("Authorization") != null) {
      visitor = byPassword(RequestGuard.header(http, "Authorization"));
    }
    Visit visit = Visit.of(http, course, visitor);
    if (visitor.isEmpty() && route.access() == Route.Access.API_CLIENT) {
      http.header("WWW-Authenticate", "Basic realm=\"judge\", charset=\"UTF-8\"");
      throw new HttpRefusal(401, "give your username and password");
    } else if (visitor.isEmpty() && route.access() != Route.Access.ANYONE) {
      if (!visit.wantsPage() || !route.method().equals(HandlerType.GET)) {
        throw new HttpRefusal(403, "you are not logged in; log in in another tab, and try again");
      }
      visit.redirect("/login?next=" + Links.encode(http.path()));
    } else if (route.access() == Route.Access.TEACHER && !visit.isTeacher()) {
      throw new HttpRefusal(403, "this is for the teacher alone");
    } else {
      RequestGuard.checkSize(http, route);
      route.action().answer(visit);
    }
  }

  private Optional<UserAccount> byPassword(String authorization) {
    String[] parts;
    try {
      parts =
          new String(
                  Base64.getDecoder().decode(authorization.replaceFirst("(?i)^Basic +", "")),
                  StandardCharsets.UTF_8)
              .split(":", 2);
    } catch (IllegalArgumentException notBasic) {
      return Optional.empty();
    }
    return parts.length == 2 ? course.logins().check(parts[0], parts[1]) : Optional.empty();
  }

  private void refuse(Exception failure, Context http) {
    if (failure instanceof EofException || http.res().isCommitted()) {
      return;
    }
    HttpRefusal refusal = refusalFor(failure, http);
    String message = ErrorMessages.describe(refusal);
    Visit visit = Visit.of(http, course, new SessionCookie(http, course).owner());
    http.status(refusal.status()).removeHeader("Content-Disposition");
    if (http.path().startsWith("/api/")) {
      visit.sendJson(Map.of("code", refusal.status(), "message", message));
    } else if (http.path().equals("/submit")
        && RequestGuard.header(http, "User-Agent").startsWith("kattis-cli")) {
      // With any other status, this client shows only the number.
      http.status(200);
      visit.sendText("Nothing was submitted. " + SafeText.of(Visit.sentence(message)));
    } else if (visit.wantsPage()) {
      visit.render("refusal", Map.of("message", Visit.sentence(message)));
    } else {
      visit.sendText(Visit.sentence(message));
    }
  }

  private static HttpRefusal refusalFor(Exception failure, Context http) {
    if (failure instanceof HttpRefusal refusal) {
      return refusal;
    } else if (failure instanceof BadInputException) {
      return new HttpRefusal(400, ErrorMessages.describe(failure));
    } else if (failure instanceof TooOftenException tooOften) {
      http.header("Retry-After", String.valueOf(tooOften.secondsToWait()));
      return new HttpRefusal(429, ErrorMessages.describe(failure));
    } else if (failure instanceof HttpResponseException) {
      return HttpRefusal.notFound("page");
    }
    // Only the route is logged, as the rest of a request may hold a password.
    LoggerFactory.getLogger(Dispatcher.class)
        .warn("{} {} failed: {}", http.method(), http.path(), ErrorMessages.describe(failure));
    LoggerFactory.getLogger(Dispatcher.class).debug("its trace", failure);
    return Database.isDiskFull(failure)
        ? new HttpRefusal(
            507,
            "the server's disk is full, so this was not saved; tell the teacher, and send it again later")
        : new HttpRefusal(500, "the server has failed at this; its log says why");
  }
}
