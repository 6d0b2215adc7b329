package judge.server.student;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import judge.api.Tokens;
import judge.course.Upload;
import judge.course.ZipPacker;
import judge.course.catalog.ServedProblem;
import judge.course.standing.Standing;
import judge.database.SentWork;
import judge.database.SubmissionStore;
import judge.files.TempFolder;
import judge.model.BadInputException;
import judge.server.http.Confirmation;
import judge.server.http.FormFields;
import judge.server.http.HttpRefusal;
import judge.server.http.Links;
import judge.server.http.Visit;

/** Handing in, and what can be done with a submission. */
public final class SubmissionActions {
  private SubmissionActions() {}

  /** The fields have the names that Kattis's client gives them. */
  public static void submit(Visit visit) throws IOException {
    visit.course().desk().admit(visit.account());
    FormFields form = visit.form();
    SentWork.Kind kind = form.isTicked("trial") ? SentWork.Kind.TRIAL : SentWork.Kind.ANSWER;
    Upload upload = uploadIn(form);
    ServedProblem served = problemIn(visit);
    long id = visit.course().desk().accept(visit.account(), served, kind, upload);
    if (form.isTicked("script")) {
      visit.sendText("Submission received. Submission ID: " + id + "." + caveat(id, served, visit));
    } else {
      visit.redirect(Links.submission(id));
    }
  }

  /** A script's user sees no page that would say so. */
  private static String caveat(long id, ServedProblem served, Visit visit) {
    SentWork work = visit.submissionWithId(id).orElseThrow();
    Standing standing = visit.standingOf(work);
    if (standing.rules().lateness(served.problem(), work.sent()).closed()) {
      return " The problem has closed, so it does not count.";
    }
    return standing.isLeftOffTheBoard(work) ? " It is not on the scoreboard." : "";
  }

  private static Upload uploadIn(FormFields form) {
    List<Upload.Part> files = form.files("sub_file[]");
    if (!files.isEmpty() && !form.text("code").isBlank()) {
      throw new BadInputException("there are both files and pasted code; send only one of the two");
    }
    // A page's choice of language is for its editor.
    return new Upload(
        files,
        form.text("code"),
        files.isEmpty() || form.isTicked("script") ? form.text("language") : "",
        form.text("mainclass"));
  }

  /** Kattis's client makes a file's name lower case. */
  private static ServedProblem problemIn(Visit visit) {
    String name = visit.form().text("problem");
    List<ServedProblem> alike =
        visit.problems().stream().filter(it -> it.name().equalsIgnoreCase(name)).toList();
    String open =
        visit.problems().stream().map(ServedProblem::name).collect(Collectors.joining(", "));
    return visit
        .problemNamed(name)
        .or(() -> alike.stream().filter(it -> alike.size() == 1).findFirst())
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no problem "
                        + Tokens.quote(name)
                        + "; "
                        + (open.isEmpty() ? "none is open yet" : "the problems are " + open)));
  }

  private static ServedProblem problemOf(SentWork work, Visit visit) {
    return visit.problemNamed(work.problem()).orElseThrow(() -> HttpRefusal.notFound("problem"));
  }

  /** Sends the files of a trial as an answer. */
  public static void submitTrial(Visit visit) throws IOException {
    SentWork trial = visit.submission();
    if (trial.kind() != SentWork.Kind.TRIAL || trial.accountId() != visit.account().id()) {
      throw new BadInputException("this is not a trial of yours");
    }
    visit.course().desk().admit(visit.account());
    visit.redirect(
        Links.submission(visit.course().desk().acceptAsAnswer(trial, problemOf(trial, visit))));
  }

  public static void correct(Visit visit) throws IOException {
    SentWork original = visit.submission();
    if (original.kind() == SentWork.Kind.TRIAL) {
      throw new BadInputException("a trial never counts, so it cannot be corrected");
    }
    long id =
        visit
            .course()
            .desk()
            .acceptCorrection(original, problemOf(original, visit), uploadIn(visit.form()));
    visit.redirect(Confirmation.CORRECTED.on(Links.submission(id)));
  }

  public static void explain(Visit visit) throws IOException {
    SubmissionPage page = SubmissionPage.of(visit);
    if (page.search() == SubmissionPage.Search.NOT_OFFERED) {
      throw new HttpRefusal(403, "a failing input is not looked for here");
    } else if (page.search() != SubmissionPage.Search.FOUND
        && page.search() != SubmissionPage.Search.UNDER_WAY) {
      visit.course().explain(page.work(), visit.account());
    }
    visit.redirect(Links.submission(page.work().id()));
  }

  public static void sendSources(Visit visit) throws IOException {
    long id = visit.submission().id();
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (TempFolder tempFolder = TempFolder.create()) {
      ZipPacker.pack(
          new SubmissionStore(visit.database())
              .sourcesOf(id)
              .writtenTo(tempFolder.root(), "")
              .files(),
          zip);
    }
    visit.sendDownload("submission-" + id + ".zip", new ByteArrayInputStream(zip.toByteArray()));
  }
}
