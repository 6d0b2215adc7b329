package judge.model;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the teacher has decided about one student's problem, or about their whole assignment.
 *
 * @param score in place of the one after lateness
 * @param comments for the student
 */
public record Decision(
    Optional<BigDecimal> score,
    boolean excused,
    Optional<BigDecimal> add,
    Optional<ZonedDateTime> due,
    Optional<AnswerFile> file,
    List<String> comments) {
  public static final Decision NONE =
      new Decision(
          Optional.empty(), false, Optional.empty(), Optional.empty(), Optional.empty(), List.of());

  public Decision {
    comments = List.copyOf(comments);
  }

  /** The columns of a decisions file, in their usual order. */
  public enum Column {
    STUDENT,
    PROBLEM,
    SCORE,
    ADD,
    DUE,
    FILE,
    COMMENT;

    public String heading() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One of the student's files, or a corrected copy.
   *
   * @param name as typed, with {@code /} between its parts
   * @param copy the file or folder of that name beside the decisions, if there is one
   * @param row the decisions file and its line, for messages
   */
  public record AnswerFile(String name, Optional<Path> copy, String row) {
    public String quoted() {
      return '"' + name + '"';
    }

    public BadInputException error(String cause) {
      return new BadInputException(row + ": " + cause);
    }
  }

  public Decision withFile(Optional<AnswerFile> other) {
    return new Decision(score, excused, add, due, other, comments);
  }

  public boolean hasPoints() {
    return score.isPresent() || add.isPresent();
  }

  /** Any comments go with them, as they may give their reason. */
  public Decision withoutPoints() {
    return hasPoints()
        ? new Decision(Optional.empty(), excused, Optional.empty(), due, file, List.of())
        : this;
  }

  /** Whether the two give different values for one thing, or points to somebody who is excused. */
  public boolean contradicts(Decision other) {
    Decision both = and(other);
    return differ(
            score.map(BigDecimal::stripTrailingZeros),
            other.score.map(BigDecimal::stripTrailingZeros))
        // The same points twice may be meant once or twice.
        || (add.isPresent() && other.add.isPresent())
        || differ(due.map(ZonedDateTime::toInstant), other.due.map(ZonedDateTime::toInstant))
        || differ(file.map(AnswerFile::name), other.file.map(AnswerFile::name))
        || (both.excused && both.hasPoints());
  }

  private static <T> boolean differ(Optional<T> one, Optional<T> other) {
    return one.isPresent() && other.isPresent() && !one.equals(other);
  }

  /** Both at once, if they do not contradict each other. */
  public Decision and(Decision other) {
    return new Decision(
        score.or(other::score),
        excused || other.excused,
        add.or(other::add),
        due.or(other::due),
        file.or(other::file),
        Stream.concat(comments.stream(), other.comments.stream()).distinct().toList());
  }

  /** The columns that it fills, of those in which two rows can disagree. */
  public List<Column> columns() {
    return Stream.of(
            score.map(it -> Column.SCORE),
            Optional.of(Column.SCORE).filter(it -> excused),
            add.map(it -> Column.ADD),
            due.map(it -> Column.DUE),
            file.map(it -> Column.FILE))
        .flatMap(Optional::stream)
        .toList();
  }
}
