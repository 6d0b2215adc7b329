package judge.server.student;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import judge.course.account.Enrolment;
import judge.database.AccountStore;
import judge.database.UserAccount;
import judge.model.BadInputException;
import judge.server.http.Confirmation;
import judge.server.http.FormFields;
import judge.server.http.SessionCookie;
import judge.server.http.Visit;

/** Logging in and out, for browsers and for Kattis's client, and changing the password. */
public final class LoginPages {
  private static final String WRONG = "The username or the password is wrong.";

  private LoginPages() {}

  public static void show(Visit visit) {
    if (visit.visitor().isPresent()) {
      visit.redirect(local(visit.query("next")));
    } else {
      visit.render(
          "login", Map.of("next", local(visit.query("next")), "username", "", "error", ""));
    }
  }

  /** So that no link to the login leads on to another site. */
  private static String local(String next) {
    return next.matches("/([a-z][\\w%./-]*+)?") ? next : "/";
  }

  public static void logIn(Visit visit) {
    FormFields form = visit.form();
    String password = form.text("password").isEmpty() ? form.text("token") : form.text("password");
    Optional<UserAccount> account = visit.course().logins().check(form.text("user"), password);
    account.ifPresent(new SessionCookie(visit.http(), visit.course())::logIn);
    visit.http().status(account.isPresent() ? 200 : 403);
    if (form.isTicked("script") || !visit.wantsPage()) {
      visit.sendText(account.isPresent() ? "Login successful!" : WRONG);
    } else if (account.isPresent()) {
      visit.redirect(local(form.text("next")));
    } else {
      visit.render(
          "login",
          Map.of("next", local(form.text("next")), "username", form.text("user"), "error", WRONG));
    }
  }

  public static void logOut(Visit visit) {
    new SessionCookie(visit.http(), visit.course()).logOut();
    visit.redirect("/login");
  }

  public static void showAccount(Visit visit) {
    visit.render("account", Map.of());
  }

  public static void changePassword(Visit visit) throws IOException {
    FormFields form = visit.form();
    if (visit.course().logins().check(visit.account().username(), form.text("current")).isEmpty()) {
      throw new BadInputException("the current password is wrong");
    } else if (!form.text("new").equals(form.text("again"))) {
      throw new BadInputException("the two new passwords differ");
    }
    new Enrolment(new AccountStore(visit.database()))
        .setPassword(visit.account(), form.text("new"));
    new SessionCookie(visit.http(), visit.course()).logIn(visit.account());
    visit.redirect(Confirmation.PASSWORD.on("/account"));
  }
}
