package judge.report.page;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import judge.files.PlainText;
import judge.model.Student;
import judge.model.StudentResult;

/** A file name for each student that is recognisable, unique, and harmless on any system. */
final class PageNames {
  private static final int LONGEST_NAME = 36;
  private static final int LONGEST_ID = 16;
  private static final Pattern WINDOWS_DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");

  private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}]+");

  private final IdentityHashMap<StudentResult, String> files = new IdentityHashMap<>();

  PageNames(List<StudentResult> students) {
    List<String> stems = students.stream().map(it -> stem(it.student())).toList();
    Map<String, Integer> uses = new HashMap<>();
    stems.forEach(stem -> uses.merge(stem, 1, Integer::sum));
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < students.size(); i++) {
      String stem = stems.get(i);
      // Nobody keeps a contested name, or a late namesake could take over a page already shared.
      if (uses.getOrDefault(stem, 0) > 1 || WINDOWS_DEVICE.matcher(stem).matches()) {
        Student student = students.get(i).student();
        stem += "_" + Integer.toHexString((student.name() + "\n" + student.id()).hashCode());
      }
      String unique = stem;
      for (int copy = 2; !taken.add(unique); copy++) {
        unique = stem + "_" + copy;
      }
      files.put(students.get(i), unique + ".html");
    }
  }

  String of(StudentResult student) {
    return Objects.requireNonNull(files.get(student));
  }

  private static String stem(Student student) {
    String stem = words(student.name(), LONGEST_NAME) + " " + words(student.id(), LONGEST_ID);
    try {
      stem = Path.of(stem).toString();
    } catch (InvalidPathException hostAllowsOnlyAscii) {
      stem = stem.replaceAll("[^a-z0-9]+", " ");
    }
    return stem.isBlank() ? "student" : stem.strip().replace(' ', '-');
  }

  private static String words(String text, int longest) {
    String bare = PlainText.withoutEuropeanAccents(text);
    String folded = bare.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    String words =
        NOT_WORD.matcher(Normalizer.normalize(folded, Normalizer.Form.NFC)).replaceAll(" ").strip();
    int length = Math.min(longest, words.codePointCount(0, words.length()));
    return words.substring(0, words.offsetByCodePoints(0, length)).strip();
  }
}
