package judge.course.standing;

import java.text.Collator;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import judge.course.catalog.ServedProblem;
import judge.course.catalog.Syllabus;
import judge.database.AccountStore;
import judge.database.CourseStore;
import judge.database.Database;
import judge.database.DecisionStore;
import judge.database.SubmissionStore;
import judge.database.UserAccount;
import judge.model.Problem;

/** Keeps each student's {@link Standing} until something that it depends on changes. */
public final class Standings {
  private final Database database;
  private final Supplier<Syllabus> syllabus;
  private final Supplier<CourseStore.Facts> facts;
  private final Map<Long, Standing> known = new ConcurrentHashMap<>();

  /** Collating names is slow. */
  private List<UserAccount> studentsByName = List.of();

  private String versionSorted = "";

  public Standings(
      Database database, Supplier<Syllabus> syllabus, Supplier<CourseStore.Facts> facts) {
    this.database = database;
    this.syllabus = syllabus;
    this.facts = facts;
  }

  public ContestClock clock(Syllabus terms) {
    return ContestClock.of(terms, facts.get());
  }

  public Standing of(UserAccount account) {
    Syllabus now = syllabus.get();
    return of(account, now, openIn(now));
  }

  private static List<Problem> openIn(Syllabus terms) {
    return terms.openAt(Instant.now()).stream().map(ServedProblem::problem).toList();
  }

  @SuppressWarnings("ReferenceEquality") // Any change makes a new syllabus.
  private Standing of(UserAccount account, Syllabus now, List<Problem> open) {
    return known.compute(
        account.id(),
        (id, standing) ->
            standing != null && standing.syllabus() == now && standing.open().size() == open.size()
                ? standing
                : Standing.of(
                    account,
                    now,
                    open,
                    clock(now),
                    new DecisionStore(database).of(id, now.assignment().zone()),
                    new SubmissionStore(database).of(id)));
  }

  /** Call it once a submission, a judgement or a decision of theirs is stored. */
  public void forget(long accountId) {
    known.remove(accountId);
  }

  /** Call it once the freeze has moved. */
  public void forgetAll() {
    known.clear();
  }

  /** By name. */
  public List<Standing> ofClass() {
    Syllabus now = syllabus.get();
    List<Problem> open = openIn(now);
    return students().stream().map(it -> of(it, now, open)).toList();
  }

  /** By name. Another process may have added some. */
  public synchronized List<UserAccount> students() {
    AccountStore accounts = new AccountStore(database);
    String version = accounts.version();
    if (!version.equals(versionSorted)) {
      Collator collator = Collator.getInstance(Locale.US);
      studentsByName =
          accounts.students().stream()
              .sorted(Comparator.comparing(UserAccount::name, collator))
              .toList();
      versionSorted = version;
    }
    return studentsByName;
  }

  public List<RankedRow> scoreboard(boolean frozen) {
    return RankedRow.of(
        ofClass().stream().map(it -> frozen ? it.frozenRow() : it.row()).toList(),
        syllabus.get().assignment().scoreboard());
  }
}
