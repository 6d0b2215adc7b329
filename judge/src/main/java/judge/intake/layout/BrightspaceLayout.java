package judge.intake.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import judge.intake.source.UploadedFile;
import judge.model.Student;

/**
 * {@code 30412-8875 - Ana Velt - Mar 4, 2025 926 PM/Main.java}, or flat, {@code PM - Main.java}.
 */
final class BrightspaceLayout implements Layout {
  private static final String DATE_TEXT = "(?:(?! - )[^/]){0,20}";
  private static final Pattern NAME =
      Pattern.compile(
          "(\\d+)-\\d+ - ([^/]+?) ?- ("
              + DATE_TEXT
              + "\\b20\\d\\d\\b"
              + DATE_TEXT
              + ")(?:/| - )(.*)");
  private static final String TIME =
      ",? (?<hour>\\d\\d?)[:_.]?(?<minute>\\d\\d)\\h?(?:(?<half>[ap])\\.?m\\.?)?";
  private static final List<Pattern> DATES =
      List.of(
          Pattern.compile("(?<month>[a-z]{3})[a-z.]* (?<day>\\d\\d?),? (?<year>\\d{4})" + TIME),
          Pattern.compile("(?<day>\\d\\d?) (?<month>[a-z]{3})[a-z.]*,? (?<year>\\d{4})" + TIME));
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  /** Some sites put a username or a student number before the name. */
  private static final Pattern PREFIXED =
      Pattern.compile("(\\S*\\d\\S*|\\p{Ll}\\S*) (?:- )?(\\S+ .+)");

  @Override
  public List<OwnedFile> ownedFiles(Folder folder) {
    List<OwnedFile> owned = new ArrayList<>();
    Set<Student> undated = new HashSet<>();
    for (UploadedFile file : folder.files()) {
      Matcher parts = NAME.matcher(file.name());
      if (parts.matches()) {
        Matcher prefixed = PREFIXED.matcher(parts.group(2));
        List<String> keys =
            prefixed.matches() ? List.of(prefixed.group(1), prefixed.group(2)) : List.of();
        Student student = new Student(parts.group(2), parts.group(1), keys);
        Optional<Attempt> attempt = attempt(parts.group(3));
        if (attempt.isEmpty()) {
          undated.add(student);
        }
        owned.add(
            new OwnedFile(student, attempt.orElse(Attempt.ONLY), file.named(parts.group(4)), ""));
      }
    }
    // Without every date the latest attempt is unknown, so all of them compete as equals.
    owned.replaceAll(
        it -> undated.contains(it.student()) ? OwnedFile.of(it.student(), it.file()) : it);
    return owned;
  }

  private static Optional<Attempt> attempt(String date) {
    for (Pattern pattern : DATES) {
      Matcher parts = pattern.matcher(date.toLowerCase(Locale.ROOT));
      if (parts.matches() && MONTHS.contains(parts.group("month"))) {
        int hour = Integer.parseInt(parts.group("hour"));
        String half = Objects.requireNonNullElse(parts.group("half"), "");
        hour = half.isEmpty() ? hour : hour % 12 + (half.equals("p") ? 12 : 0);
        long month =
            Long.parseLong(parts.group("year")) * 12 + MONTHS.indexOf(parts.group("month"));
        long day = month * 32 + Integer.parseInt(parts.group("day"));
        long minute = (day * 24 + hour) * 60 + Integer.parseInt(parts.group("minute"));
        return Optional.of(new Attempt(minute, date));
      }
    }
    return Optional.empty();
  }
}
