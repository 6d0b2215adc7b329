package judge.course;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import judge.course.catalog.ServedProblem;
import judge.course.catalog.Syllabus;
import judge.database.Clarification;
import judge.database.ClarificationStore;
import judge.database.UserAccount;
import judge.model.BadInputException;

/** Announcements, questions and answers, and who may read which. */
public final class MessageBoard {
  public static final int LONGEST_TEXT = 10_000;
  private static final int MOST_UNANSWERED = 10;

  private final ClarificationStore store;
  private final ChangeSignals signals;

  /** Every page shows the latest, so they are kept at hand. */
  private volatile List<Clarification> all;

  MessageBoard(ClarificationStore store, ChangeSignals signals) {
    this.store = store;
    this.signals = signals;
    all = store.all();
  }

  /** Latest first. What is about a problem stays hidden until that opens. */
  public List<Clarification> readableBy(UserAccount reader, Syllabus syllabus) {
    Set<String> open =
        syllabus.openAt(Instant.now()).stream()
            .map(ServedProblem::name)
            .collect(Collectors.toSet());
    return all.stream()
        .filter(
            it ->
                reader.teacher()
                    || ((it.isPublic() || it.isAskedBy(reader))
                        && (it.problem().isEmpty() || open.contains(it.problem()))))
        .toList();
  }

  /** A student's question, or the teacher's announcement. */
  public synchronized void post(UserAccount author, String problem, String text) {
    String checked = checked(text);
    if (all.stream().filter(it -> it.isAskedBy(author) && !it.isAnswered()).count()
        >= MOST_UNANSWERED) {
      throw new BadInputException(
          "you have " + MOST_UNANSWERED + " questions that wait for an answer, which is the limit");
    }
    if (author.teacher()) {
      store.announce(problem, checked);
    } else {
      store.ask(author, problem, checked);
    }
    reload(author.teacher() ? ChangeSignals.ALL : ChangeSignals.of(author.id()));
  }

  /** Returns false if there is no such question. */
  public synchronized boolean answer(long id, String text, boolean isPublic) {
    boolean found = store.answer(id, checked(text), isPublic);
    reload(ChangeSignals.ALL);
    return found;
  }

  private void reload(String topic) {
    all = store.all();
    signals.signal(topic);
  }

  private static String checked(String typed) {
    String text = typed.replace("\r\n", "\n").strip();
    if (text.isEmpty() || text.length() > LONGEST_TEXT) {
      throw new BadInputException("a message must have from 1 to " + LONGEST_TEXT + " characters");
    }
    return text;
  }
}
