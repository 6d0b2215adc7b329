package judge.server.student;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import judge.database.Clarification;
import judge.server.http.Confirmation;
import judge.server.http.HttpRefusal;
import judge.server.http.Visit;

/** Announcements, questions and answers. */
public final class MessagePage {
  private static final int MOST_ANSWERED = 200;
  private static final Duration NEWS = Duration.ofDays(1);

  private MessagePage() {}

  /** Open questions come first. */
  public static void show(Visit visit) {
    List<Clarification> all = readableIn(visit);
    Stream<Clarification> answered =
        all.stream()
            .filter(Clarification::isAnswered)
            .limit(visit.query("all").isEmpty() ? MOST_ANSWERED : all.size());
    List<Clarification> shown =
        Stream.concat(all.stream().filter(it -> !it.isAnswered()), answered).toList();
    visit.render("messages", Map.of("messages", shown, "more", shown.size() < all.size()));
  }

  private static List<Clarification> readableIn(Visit visit) {
    return visit.course().messages().readableBy(visit.account(), visit.syllabus());
  }

  /** What every page of a student's shows: the teacher's latest word, for a day. */
  public static Optional<Clarification> news(Visit visit) {
    return readableIn(visit).stream()
        .filter(Clarification::isAnswered)
        .findFirst()
        .filter(it -> it.changed().plus(NEWS).isAfter(Instant.now()));
  }

  public static long openQuestions(Visit visit) {
    return readableIn(visit).stream().filter(it -> !it.isAnswered()).count();
  }

  public static void post(Visit visit) {
    String problem = visit.form().text("problem");
    if (!problem.isEmpty() && visit.problemNamed(problem).isEmpty()) {
      throw HttpRefusal.notFound("problem");
    }
    visit.course().messages().post(visit.account(), problem, visit.form().text("text"));
    visit.redirect(Confirmation.SENT.on("/messages"));
  }

  public static void answer(Visit visit) {
    if (!visit
        .course()
        .messages()
        .answer(
            visit.idOf("message"), visit.form().text("text"), visit.form().isTicked("public"))) {
      throw HttpRefusal.notFound("message");
    }
    visit.redirect(Confirmation.SENT.on("/messages"));
  }
}
