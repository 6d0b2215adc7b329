package judge.intake.layout;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.intake.layout.Layout.OwnedFile;
import judge.intake.layout.LayoutDetector.SortedFiles;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.UploadedFile;
import judge.language.supported.Languages;
import judge.model.DownloadKind;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Student;

/** A folder, a file or an archive for each student: {@code ana/}, {@code ana_cuts.java}. */
record PlainLayout(ProblemNameMatcher problems) {
  /** As in ana.tar.gz and ana.java.txt. */
  private static final Pattern INNER_EXTENSION =
      Pattern.compile(
          Stream.concat(
                  Stream.of(".tar", ".zip"),
                  Languages.ALL.stream().map(it -> it.extensions().get(0)))
              .map(Pattern::quote)
              .collect(Collectors.joining("|", "(?i)(?<=.)(", ")$")));

  private static final Pattern SEPARATOR_OR_SPACE =
      Pattern.compile(ProblemNameMatcher.SEPARATOR.pattern() + "| ");

  /** A problem's name that is no longer than this may be a student's initials. */
  private static final int INITIALS = 2;

  /**
   * The files under one label.
   *
   * @param rest the label without the problem that it seems to name
   * @param problemPart what was taken from it, or ""
   */
  private record Item(String label, String rest, String problemPart, List<UploadedFile> files) {
    boolean namesAProblem() {
      return !rest.equals(label);
    }

    String key() {
      return rest.toLowerCase(Locale.ROOT);
    }
  }

  SortedFiles sort(List<UploadedFile> folder) {
    List<Item> items = items(folder);
    boolean byConvention = items.stream().allMatch(it -> it.namesAProblem() && !answersAnother(it));
    Map<String, List<Item>> byRest = items.stream().collect(groupingBy(Item::key));
    Map<String, String> owners = new HashMap<>();
    List<Notice> notices = new ArrayList<>();
    for (Item item : items.stream().filter(Item::namesAProblem).toList()) {
      List<Item> alike = byRest.getOrDefault(item.key(), List.of());
      boolean initials = item.problemPart().length() <= INITIALS;
      boolean loose = item.files().stream().noneMatch(DownloadFolder::canBeEntered);
      if (answersAnother(item) && (initials || alike.size() > 1)) {
        continue;
      } else if (byConvention || loose || !initials) {
        // Ana_cuts and ana_binpack are one student's.
        owners.put(
            item.label(),
            alike.stream()
                .filter(it -> !it.namesAProblem())
                .findFirst()
                .orElse(alike.get(0))
                .rest());
      }
      if (initials && !byConvention && alike.size() > 1) {
        String text =
            "\""
                + item.problemPart()
                + "\" may be a problem or a part of a name; it is taken as the work of "
                + owners.getOrDefault(item.label(), item.label());
        notices.add(new Notice(item.files().get(0).top(), text, !loose || hasOtherInitials(items)));
      }
    }
    owners.putAll(forOtherProblems(items, owners));
    List<OwnedFile> owned = new ArrayList<>();
    for (UploadedFile file : folder) {
      String name = owners.getOrDefault(labelOf(file), labelOf(file));
      // A folder that also names a problem stays in the path, where it helps to match.
      boolean inside = file.isNested() && name.equals(labelOf(file));
      owned.add(OwnedFile.of(new Student(name, "", List.of()), inside ? file.belowTop() : file));
    }
    return new SortedFiles(DownloadKind.PLAIN, owned, notices);
  }

  /**
   * Ana Square may be a student, so a space sets a problem apart only where most names have one, or
   * where Ana comes with another problem too.
   */
  private List<Item> items(List<UploadedFile> folder) {
    Map<String, List<UploadedFile>> byLabel =
        folder.stream().collect(groupingBy(PlainLayout::labelOf, LinkedHashMap::new, toList()));
    List<Item> spaced =
        byLabel.entrySet().stream()
            .map(it -> item(it.getKey(), it.getValue(), SEPARATOR_OR_SPACE))
            .toList();
    List<Item> withProblem =
        spaced.stream().filter(it -> it.problemPart().length() > INITIALS).toList();
    if (withProblem.size() > 1 && withProblem.size() * 2 > spaced.size()) {
      return spaced;
    }
    Map<String, Long> problemsOf = withProblem.stream().collect(groupingBy(Item::key, counting()));
    return spaced.stream()
        .map(
            it ->
                problemsOf.getOrDefault(it.key(), 0L) > 1
                    ? it
                    : item(it.label(), it.files(), ProblemNameMatcher.SEPARATOR))
        .toList();
  }

  private Item item(String label, List<UploadedFile> files, Pattern separators) {
    String rest = problems.withoutProblem(label, separators);
    String part =
        label.startsWith(rest)
            ? label.substring(rest.length())
            : label.substring(0, label.length() - rest.length());
    return new Item(label, rest, part.replaceAll("^[-_. ]+|[-_. ]+$", ""), files);
  }

  /** A folder for one problem would not hold a file or folder that is named after another. */
  private boolean answersAnother(Item item) {
    Optional<String> own = problems.exactly(item.problemPart()).map(Problem::name);
    return item.files().stream()
        .filter(UploadedFile::isNested)
        .map(UploadedFile::belowTop)
        .flatMap(file -> Stream.of(file.stem(), file.top()))
        .flatMap(name -> problems.exactly(name).stream())
        .anyMatch(problem -> !own.equals(Optional.of(problem.name())));
  }

  /** As kim_j has, beside lee_a and lee_b. */
  private static boolean hasOtherInitials(List<Item> items) {
    return items.stream()
        .anyMatch(it -> !it.namesAProblem() && it.label().matches(".+[-_.]\\p{L}{1,2}"));
  }

  /**
   * Beside ana_cuts and bo_cuts, ana_maze and bo_maze answer a problem that is not being graded.
   */
  private static Map<String, String> forOtherProblems(
      List<Item> items, Map<String, String> owners) {
    Map<String, Map<String, String>> byProblem = new HashMap<>();
    List<String> students = owners.values().stream().distinct().toList();
    for (Item item :
        items.stream()
            .filter(it -> !it.namesAProblem() && !students.contains(it.label()))
            .toList()) {
      for (Matcher gap = ProblemNameMatcher.SEPARATOR.matcher(item.label()); gap.find(); ) {
        String before = item.label().substring(0, gap.start());
        String after = item.label().substring(gap.end());
        if (students.contains(before)) {
          byProblem.computeIfAbsent(after, it -> new HashMap<>()).put(item.label(), before);
        } else if (students.contains(after)) {
          byProblem.computeIfAbsent(before, it -> new HashMap<>()).put(item.label(), after);
        }
      }
    }
    Map<String, String> more = new HashMap<>();
    byProblem.values().stream().filter(it -> it.size() > 1).forEach(more::putAll);
    return more;
  }

  /** The name of its top folder, or its own without extensions. */
  static String labelOf(UploadedFile file) {
    return file.isNested() ? file.top() : INNER_EXTENSION.matcher(file.stem()).replaceFirst("");
  }
}
