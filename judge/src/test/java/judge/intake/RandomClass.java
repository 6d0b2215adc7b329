package judge.intake;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import judge.model.Student;
import judge.testing.Archives;

/** A made-up download for the problems "half" and "twice", and the grades that are right for it. */
final class RandomClass {
  static final List<String> PROBLEMS = List.of("half", "twice");

  private static final List<String> NAMES =
      List.of(
          "Ada Example",
          "Zoë Specimen",
          "Half Sample",
          "Max Total",
          "Bo O'Dummy",
          "Иван Образец",
          "例 太郎",
          "Cy Twice-Mock",
          "Src Test",
          "Di van der Fake",
          "Read Me");
  private static final List<String> ENCODINGS =
      List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1250", "windows-1251", "Shift_JIS", "GBK");
  private static final List<String> FOLDERS =
      List.of("", "", "", "src/", "lab 1/src/", "PROBLEM/", "bin/");
  private static final List<String> STEMS =
      List.of("PROBLEM", "PROBLEM", "PROBLEM (1)", "hw1_PROBLEM", "PROBLEM_final", "main", "work");

  private static final Map<String, String> STRAY_FILES =
      new TreeMap<>(
          Map.of(
              ".DS_Store",
              "",
              "__MACOSX/._half.py",
              "",
              "README.md",
              "half and twice",
              "report.pdf",
              "%PDF",
              ".idea/half.xml",
              "<a/>",
              "scratch.py",
              "print('trying')",
              "Draft.java",
              "class Draft { int",
              "test_half.py",
              "import unittest\nclass T(unittest.TestCase): pass",
              "out/Old.class",
              ""));

  enum Site {
    FOLDERS,
    ZIPS,
    MOODLE,
    CANVAS,
    BLACKBOARD,
    BRIGHTSPACE
  }

  /** {@code scores} are in the order of the problems. */
  record Member(String name, int id, List<Integer> scores) {
    String login() {
      return "u" + id;
    }

    boolean is(Student student) {
      return student.name().equals(name)
          || student.id().equals("" + id)
          || student.id().equals(login());
    }
  }

  final List<Member> members = new ArrayList<>();
  final Map<String, Object> files = new LinkedHashMap<>();
  private final Random random;
  private final Site site;

  RandomClass(Random random) {
    this.random = random;
    this.site = pick(List.of(Site.values()));
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    for (String name : names.subList(0, 2 + random.nextInt(3))) {
      List<Integer> scores = List.of(pick(List.of(0, 10, 10)), pick(List.of(0, 10, 10)));
      Member member = new Member(name, 4100 + members.size(), scores);
      members.add(member);
      if (site.compareTo(Site.BLACKBOARD) >= 0 && random.nextInt(3) == 0) {
        handIn(member, 1, work(scores.stream().map(it -> 10 - it).toList()));
      }
      handIn(member, 2, work(scores));
    }
  }

  byte[] zipped() {
    return zip(files);
  }

  private static byte[] zip(Map<String, Object> files) {
    return Archives.zip(
        files.entrySet().stream().flatMap(it -> Stream.of(it.getKey(), it.getValue())).toArray());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Map<String, Object> work(List<Integer> scores) {
    Map<String, Object> work = new LinkedHashMap<>();
    for (int i = 0; i < PROBLEMS.size(); i++) {
      String stem;
      do {
        stem = (pick(FOLDERS) + pick(STEMS)).replace("PROBLEM", PROBLEMS.get(i));
      } while (work.containsKey(stem + ".py") || work.containsKey(stem + ".java"));
      String formula = scores.get(i) == 0 ? "* 0" : List.of(">> 1", "* 2").get(i);
      addProgram(work, stem, formula);
    }
    STRAY_FILES.forEach(
        (name, text) -> {
          if (random.nextInt(8) == 0) {
            work.put(name, text);
          }
        });
    return work;
  }

  private void addProgram(Map<String, Object> work, String stem, String formula) {
    String helper = "kit" + work.size();
    String folder = stem.substring(0, stem.lastIndexOf('/') + 1);
    switch (random.nextInt(4)) {
      case 0 ->
          work.put(
              stem + ".java",
              saved(
                  "//",
                  ReadDownload.program(
                      "Main",
                      "System.out.println(new java.util.Scanner(System.in).nextInt() "
                          + formula
                          + ");")));
      case 1 -> {
        work.put(stem + ".py", saved("#", "from " + helper + " import f\nprint(f(int(input())))"));
        work.put(folder + helper + ".py", saved("#", "def f(n): return n " + formula));
      }
      default -> work.put(stem + ".py", saved("#", "print(int(input()) " + formula + ")"));
    }
  }

  private byte[] saved(String comment, String code) {
    String text = comment + " půlka, половина, 半分表\n" + code + "\n";
    return text.replace("\n", pick(List.of("\n", "\r\n")))
        .getBytes(Charset.forName(pick(ENCODINGS)));
  }

  private void handIn(Member member, int day, Map<String, Object> work) {
    String prefix =
        switch (site) {
          case FOLDERS -> member.name() + "/";
          case ZIPS -> member.name();
          case MOODLE -> member.name() + "_" + member.id() + "_assignsubmission_file/";
          case CANVAS -> member.login() + "x_" + member.id() + "_9" + member.id() + "_";
          case BLACKBOARD -> "Lab 1_" + member.login() + "_attempt_2027-03-0" + day + "-10-00-00_";
          case BRIGHTSPACE ->
              member.id() + "-88 - " + member.name() + " - Mar " + day + ", 2027 926 PM/";
        };
    boolean fits = prefix.endsWith("/") || work.keySet().stream().noneMatch(it -> it.contains("/"));
    if (site == Site.ZIPS) {
      files.put(prefix + ".zip", zip(work));
    } else if (!fits || random.nextInt(4) == 0) {
      files.put(prefix + "project.zip", zip(work));
    } else {
      work.forEach((name, content) -> files.put(prefix + name, content));
    }
  }
}
