package judge.server.teacher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.course.account.Enrolment;
import judge.database.AccountStore;
import judge.files.TempFolder;
import judge.gradebook.Roster;
import judge.model.BadInputException;
import judge.model.Notice;
import judge.server.http.Confirmation;
import judge.server.http.FormFields;
import judge.server.http.Links;
import judge.server.http.Visit;

/** Adding and removing students, and resetting their passwords. */
public final class AccountPages {
  private AccountPages() {}

  public static void show(Visit visit) {
    visit.render("teacher/accounts", Map.of("students", visit.course().standings().students()));
  }

  /** From a roster, or from the fields for one student, which become a roster of one row. */
  public static void add(Visit visit) throws IOException {
    FormFields form = visit.form();
    try (TempFolder tempFolder = TempFolder.create()) {
      try {
        Optional<Path> uploaded = form.savedFile("roster", tempFolder);
        Roster roster =
            Roster.read(uploaded.isPresent() ? uploaded.get() : rosterOfOne(form, tempFolder));
        showOnce(visit, enrolment(visit).enrol(roster.members()), roster.readingNotices());
      } catch (BadInputException refused) {
        throw FormFields.withBareNames(refused, tempFolder);
      }
    }
  }

  private static Path rosterOfOne(FormFields form, TempFolder tempFolder) throws IOException {
    if (form.text("name").isBlank()) {
      throw new BadInputException("give a name, or choose a roster");
    }
    List<String> columns =
        Stream.of("name", "id", "email").filter(it -> !form.text(it).isBlank()).toList();
    String row =
        columns.stream()
            .map(it -> '"' + form.text(it).strip().replace("\"", "\"\"") + '"')
            .collect(Collectors.joining(","));
    return Files.writeString(
        tempFolder.newFolder("roster").resolve("the form"),
        String.join(",", columns) + "\n" + row + "\n");
  }

  public static void resetPassword(Visit visit) throws IOException {
    showOnce(visit, List.of(enrolment(visit).reset(visit.student())), List.of());
  }

  public static void remove(Visit visit) {
    if (!new AccountStore(visit.database()).remove(visit.student())) {
      throw new BadInputException(
          "this account has submissions, questions or decisions, so it is kept; to shut it out, reset its password");
    }
    visit.redirect(Confirmation.REMOVED.on("/teacher/accounts"));
  }

  private static Enrolment enrolment(Visit visit) {
    return new Enrolment(new AccountStore(visit.database()));
  }

  private static void showOnce(
      Visit visit, List<Enrolment.Credentials> made, List<Notice> notices) {
    String csv =
        "data:text/csv;charset=utf-8," + Links.encode("\uFEFF" + Enrolment.Credentials.asCsv(made));
    visit.render("teacher/passwords", Map.of("made", made, "csv", csv, "notices", notices));
  }
}
