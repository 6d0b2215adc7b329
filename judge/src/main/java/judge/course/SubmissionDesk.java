package judge.course;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import judge.course.account.RateLimit;
import judge.course.catalog.ServedProblem;
import judge.database.Database;
import judge.database.QueuedTask;
import judge.database.SentWork;
import judge.database.SubmissionSources;
import judge.database.SubmissionStore;
import judge.database.UserAccount;
import judge.files.PlainText;
import judge.language.LanguageDescription;
import judge.language.supported.JavaLanguage;
import judge.language.supported.Languages;
import judge.model.BadInputException;
import judge.model.FileName;
import judge.model.Limits;
import judge.model.Problem;

/** Takes submissions in. One that it has acknowledged is on the disk, and in the queue. */
public final class SubmissionDesk {
  public static final int LARGEST_UPLOAD_MIB = 10;
  public static final int MOST_PER_MINUTE = 20;
  public static final int MOST_PER_DAY = 500;

  /** So that one student cannot fill the disk, and yet is never shut out. */
  private static final int QUOTA_MIB = 100;

  private static final int ALWAYS_ALLOWED_KIB = 64;

  /** Kept free for the verdicts of what is waiting, and for logins. */
  private static final long RESERVE_BYTES = 16 * Limits.MIB;

  private final Database database;
  private final List<LanguageDescription> languages;
  private final Consumer<QueuedTask> onAccepted;
  private final RateLimit perMinute =
      new RateLimit(MOST_PER_MINUTE, Duration.ofMinutes(1), "%s submissions a minute");
  private final RateLimit perDay =
      new RateLimit(MOST_PER_DAY, Duration.ofDays(1), "%s submissions a day");

  /** An archive may unpack to far more than its size, so each student has one opened at a time. */
  private final Map<Long, Object> readers = new ConcurrentHashMap<>();

  SubmissionDesk(
      Database database, List<LanguageDescription> languages, Consumer<QueuedTask> onAccepted) {
    this.database = database;
    this.languages = languages;
    this.onAccepted = onAccepted;
  }

  /** Those that can be judged here. */
  public List<LanguageDescription> languages() {
    return languages;
  }

  /** Those of them that this problem takes. */
  public List<LanguageDescription> languagesFor(Problem problem) {
    List<String> allowed =
        problem.suite().isPresent()
            ? List.of(JavaLanguage.DESCRIPTION.code())
            : problem.languages();
    return languages.stream()
        .filter(it -> allowed.isEmpty() || allowed.contains(it.code()))
        .toList();
  }

  /** Counts a try towards the limits. It comes first, so that a refusal needs no upload. */
  public void admit(UserAccount account) {
    perMinute.count(account);
    perDay.count(account);
  }

  /**
   * Returns the submission's id. Throws {@link BadInputException}, with a message for the sender.
   */
  public long accept(UserAccount account, ServedProblem served, SentWork.Kind kind, Upload upload)
      throws IOException {
    Instant sent = Instant.now();
    if (kind == SentWork.Kind.TRIAL && !served.hasOpenTests()) {
      throw new BadInputException("this problem has no samples to try");
    } else if (served.problem().unsupported().isPresent()) {
      throw new BadInputException("this problem cannot be judged here; tell the teacher");
    }
    SubmissionSources sources;
    synchronized (readers.computeIfAbsent(account.id(), it -> new Object())) {
      sources = UploadReader.read(upload, Optional.empty(), served);
    }
    return store(
        new SentWork(
            0,
            account.id(),
            served.name(),
            kind,
            sent,
            languageOf(sources, served),
            Optional.empty()),
        sources);
  }

  /** Stores the files of a trial again, as an answer that is sent now. */
  public long acceptAsAnswer(SentWork trial, ServedProblem served) throws IOException {
    SubmissionSources sources = new SubmissionStore(database).sourcesOf(trial.id());
    return store(
        new SentWork(
            0,
            trial.accountId(),
            served.name(),
            SentWork.Kind.ANSWER,
            Instant.now(),
            languageOf(sources, served),
            Optional.empty()),
        sources);
  }

  /** Stores the teacher's copy of a submission, with its owner and its time. */
  public long acceptCorrection(SentWork original, ServedProblem served, Upload upload)
      throws IOException {
    SubmissionSources before = new SubmissionStore(database).sourcesOf(original.id());
    SubmissionSources sources = UploadReader.read(upload, Optional.of(before), served);
    return store(
        new SentWork(
            0,
            original.accountId(),
            served.name(),
            SentWork.Kind.CORRECTION,
            original.sent(),
            languageOf(sources, served),
            Optional.empty()),
        sources);
  }

  /** What no compiler here could judge is refused now, when the student can still do something. */
  private String languageOf(SubmissionSources sources, ServedProblem served) {
    Map<String, Long> counts = new HashMap<>();
    for (String name : sources.files().keySet()) {
      FileName file = () -> name;
      Languages.ALL.stream()
          .filter(it -> file.hasExtension(it.extensions()))
          .findFirst()
          .ifPresent(
              it ->
                  counts.merge(
                      it.code(),
                      sources.entryPoint().equals(Optional.of(name)) ? Integer.MAX_VALUE : 1L,
                      Long::sum));
    }
    List<LanguageDescription> allowed = languagesFor(served.problem());
    return sources
        .language()
        .or(
            () ->
                counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey))
        .filter(code -> allowed.stream().anyMatch(it -> it.code().equals(code)))
        .orElseThrow(
            () ->
                new BadInputException(
                    PlainText.clip(String.join(", ", sources.files().keySet()), 200)
                        + " cannot be judged: this problem takes "
                        + allowed.stream()
                            .map(it -> it.name() + " (" + it.extensions().get(0) + ")")
                            .collect(Collectors.joining(", "))));
  }

  private long store(SentWork work, SubmissionSources sources) throws IOException {
    if (Files.getFileStore(database.folder()).getUsableSpace() < RESERVE_BYTES) {
      throw new IOException("No space left for " + database.folder());
    }
    SubmissionStore submissions = new SubmissionStore(database);
    if (work.kind() != SentWork.Kind.CORRECTION
        && sources.bytes() > ALWAYS_ALLOWED_KIB * 1024
        && submissions.bytesOf(work.accountId()) > QUOTA_MIB * Limits.MIB) {
      throw new BadInputException(
          "your submissions take over %d MiB, so each further one may have at most %d KiB; send only the sources"
              .formatted(QUOTA_MIB, ALWAYS_ALLOWED_KIB));
    }
    QueuedTask task = submissions.add(work, sources);
    onAccepted.accept(task);
    return task.submissionId();
  }
}
