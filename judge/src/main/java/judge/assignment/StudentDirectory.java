package judge.assignment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.api.Tokens;
import judge.files.NearestWord;
import judge.model.BadInputException;
import judge.model.PersonNames;
import judge.model.Student;

/** Finds the student whom a teacher means by a name, an id, a login or an e-mail address. */
public final class StudentDirectory {
  private static final Pattern NUMBER = Pattern.compile("0*(\\d+?)(?:[.,]0+)?");

  private final Map<Student, List<Student>> listings;
  private final Map<String, Set<Entry>> index = new HashMap<>();

  /**
   * A way to name a student.
   *
   * @param member the name of one of a team's members, or "" if it names all who share the work
   */
  private record Entry(Student student, String member) {}

  /**
   * Indexes the class.
   *
   * @param listings every student, with the ways in which a roster and a gradebook list them
   * @param teams those whose listings are of several people
   */
  public StudentDirectory(Map<Student, List<Student>> listings, Set<Student> teams) {
    this.listings = listings;
    listings.forEach(
        (student, aliases) -> {
          add(student, new Entry(student, ""));
          for (Student alias : aliases) {
            add(alias, new Entry(student, teams.contains(student) ? alias.name() : ""));
          }
          for (String submitter : student.submitters()) {
            add(new Student(submitter, "", List.of()), new Entry(student, submitter));
          }
        });
  }

  private void add(Student known, Entry entry) {
    Stream<String> names =
        Stream.of(known.name(), known.name() + " " + known.id())
            .flatMap(it -> PersonNames.spellings(it).stream())
            .map(it -> "name " + it);
    Stream<String> keys =
        Stream.of(List.of(known.name(), known.id()), known.otherKeys(), known.otherIds())
            .flatMap(List::stream)
            .filter(it -> !it.isEmpty())
            .flatMap(it -> it.contains(" ") ? tokens(it) : Stream.of(key(it)));
    Stream.concat(names, keys)
        .forEach(it -> index.computeIfAbsent(it, token -> new LinkedHashSet<>()).add(entry));
  }

  /** A spreadsheet drops a number's leading zeros, and Brightspace puts a # before each key. */
  public static String key(String text) {
    String bare = text.startsWith("#") ? text.substring(1) : text;
    Matcher number = NUMBER.matcher(bare);
    return "key " + (number.matches() ? number.group(1) : bare.toLowerCase(Locale.ROOT));
  }

  private static Stream<String> tokens(String text) {
    // Without its punctuation, 41.7 would be 417.
    boolean named = text.codePoints().anyMatch(Character::isLetter) && !text.contains("@");
    return Stream.concat(
        Stream.of(key(text)),
        PersonNames.spellings(named ? text : "").stream().map(it -> "name " + it));
  }

  private List<Entry> fitting(String text) {
    List<Entry> found =
        tokens(text).flatMap(it -> index.getOrDefault(it, Set.of()).stream()).distinct().toList();
    // Folders that differ only in an accent or a capital have nothing else to be told apart by.
    List<Entry> exact = found.stream().filter(it -> it.student().name().equals(text)).toList();
    boolean keyless =
        found.stream()
            .allMatch(it -> it.student().id().isEmpty() && it.student().otherKeys().isEmpty());
    return exact.size() == 1 && keyless ? exact : found;
  }

  /**
   * The one student who fits all of these.
   *
   * @param error makes the exception if there is none, or more than one
   */
  public Student find(List<String> texts, Function<String, BadInputException> error) {
    List<Entry> found = new ArrayList<>(fitting(texts.get(0)));
    for (String text : texts.subList(1, texts.size())) {
      List<Student> also = fitting(text).stream().map(Entry::student).toList();
      found.removeIf(it -> !also.contains(it.student()));
    }
    String typed = texts.stream().map(Tokens::quote).collect(Collectors.joining(" with "));
    List<Student> students = found.stream().map(Entry::student).distinct().toList();
    if (students.isEmpty()) {
      throw error.apply(typed + " fits no student" + advice(texts.get(0)));
    } else if (students.size() > 1) {
      String names =
          students.stream().limit(5).map(this::describe).collect(Collectors.joining("; "));
      throw error.apply(
          typed + " fits several students: " + names + "; give an id or an e-mail address");
    } else if (found.stream().noneMatch(it -> it.member().isEmpty())) {
      throw error.apply(
          "%s is graded with the team %s, whose members share one score; name the team"
              .formatted(typed, Tokens.quote(keyOf(students.get(0)))));
    }
    return students.get(0);
  }

  private String advice(String text) {
    List<String> names =
        listings.keySet().stream().flatMap(this::aliases).map(Student::name).toList();
    return NearestWord.to(text, names)
        .map(it -> "; the nearest is " + Tokens.quote(it))
        .orElse("; one who handed in nothing must be in --roster or --gradebook");
  }

  private String describe(Student student) {
    String key = keyOf(student);
    return key.contains(student.name()) ? key : student.name() + " (" + key + ")";
  }

  private Stream<Student> aliases(Student student) {
    return Stream.concat(Stream.of(student), listings.getOrDefault(student, List.of()).stream());
  }

  /** The plainest text that {@link #find} takes for this student; failing that, the name. */
  public String keyOf(Student student) {
    return aliases(student)
        .flatMap(
            it ->
                Stream.concat(
                    Stream.of(it.name(), it.name() + " (" + it.id() + ")", it.id()),
                    it.otherKeys().stream()))
        .filter(text -> text.chars().noneMatch(Character::isISOControl) && namesOnly(text, student))
        .findFirst()
        .orElse(student.name());
  }

  private boolean namesOnly(String text, Student student) {
    List<Entry> found = fitting(text);
    return found.contains(new Entry(student, ""))
        && found.stream().allMatch(it -> it.student().equals(student));
  }
}
