package judge.authoring;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import judge.authoring.JuryFile.Role;
import judge.model.BadInputException;
import judge.model.NamedFile;

/**
 * A jury's files, sorted into inputs with their answers by their names alone.
 *
 * @param ignored the names of the files that are no part of a test
 */
record JuryFilePairs(List<Pair> pairs, List<String> ignored) {
  private static final int FAULTS_SHOWN = 10;

  record Pair(String name, NamedFile input, NamedFile answer) {}

  /**
   * Pairs the files of {@code source}.
   *
   * @throws BadInputException if there is no test, or a file has no partner or more than one
   */
  static JuryFilePairs among(Path source, List<NamedFile> files) {
    List<Pair> pairs = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    List<JuryFile> unpaired = new ArrayList<>();
    Set<String> series = new HashSet<>();
    for (List<JuryFile> group : byKey(files).values()) {
      List<JuryFile> answers = group.stream().filter(it -> it.role() == Role.ANSWER).toList();
      List<JuryFile> inputs = group.stream().filter(it -> it.role() != Role.ANSWER).toList();
      if (inputs.size() == 1 && answers.size() == 1) {
        JuryFile input = inputs.get(0);
        pairs.add(new Pair(input.testName(), input.file(), answers.get(0).file()));
        series.add(input.series());
      } else if (inputs.isEmpty() || answers.isEmpty()) {
        unpaired.addAll(group);
      } else {
        String names = group.stream().map(it -> it.file().name()).collect(joining(", "));
        faults.add(names + " all look like one test; keep one input and one answer");
      }
    }
    for (JuryFile file : unpaired) {
      if (file.role() != Role.UNMARKED || series.contains(file.series())) {
        String partner = file.role() == Role.ANSWER ? "input" : "answer";
        faults.add(file.file().name() + " has no " + partner + "; add one or remove the file");
      }
    }
    refuseIfAny(source, faults);
    if (pairs.isEmpty()) {
      throw new BadInputException(
          source,
          "no tests found; name them like CUTS1.IN and CUTS1.OUT, cuts.in.1 and cuts.out.1,"
              + " input/1.txt and output/1.txt, or 01 and 01.a");
    }
    Set<NamedFile> used = new HashSet<>();
    pairs.forEach(pair -> used.addAll(List.of(pair.input(), pair.answer())));
    return new JuryFilePairs(
        pairs, files.stream().filter(it -> !used.contains(it)).map(NamedFile::name).toList());
  }

  private static void refuseIfAny(Path source, List<String> faults) {
    if (!faults.isEmpty()) {
      int hidden = faults.size() - FAULTS_SHOWN;
      throw new BadInputException(
          source,
          "nothing was imported:\n  "
              + faults.stream().limit(FAULTS_SHOWN).collect(joining("\n  "))
              + (hidden > 0 ? "\n  and " + hidden + " more" : ""));
    }
  }

  private static Map<String, List<JuryFile>> byKey(List<NamedFile> files) {
    String shared = sharedFolder(files);
    return files.stream()
        .filter(file -> file.name().startsWith(shared))
        .flatMap(file -> JuryFile.of(file, file.name().substring(shared.length())).stream())
        .collect(groupingBy(JuryFile::key, TreeMap::new, toList()));
  }

  /** The folders above all the tests, which would only make every name longer. */
  private static String sharedFolder(List<NamedFile> files) {
    return files.stream()
        .flatMap(file -> JuryFile.of(file, file.name()).stream())
        .filter(it -> it.role() != Role.UNMARKED || it.file().baseName().matches(".*\\d.*"))
        .map(it -> folderOf(it.file().name()))
        .reduce(JuryFilePairs::commonFolder)
        .orElse("");
  }

  private static String commonFolder(String one, String other) {
    String common = one;
    while (!other.startsWith(common)) {
      common = folderOf(common.substring(0, common.length() - 1));
    }
    return common;
  }

  private static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
