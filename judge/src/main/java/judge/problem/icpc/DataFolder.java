package judge.problem.icpc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import judge.model.TestCase;
import judge.model.TestNode;

/**
 * A package's data folder, or a folder below it that holds tests.
 *
 * @param name its path below data
 * @param declared whether it has a settings file of its own
 */
record DataFolder(
    String name,
    InheritedSettings settings,
    boolean declared,
    List<Case> cases,
    List<DataFolder> folders) {

  /** A test, with the settings that hold for it. */
  record Case(TestCase test, InheritedSettings settings) {}

  /** Its tests and what {@code expand} makes of each folder, in the order of their names. */
  List<TestNode> nodes(Function<DataFolder, List<TestNode>> expand) {
    List<Map.Entry<String, List<TestNode>>> entries = new ArrayList<>();
    cases.forEach(it -> entries.add(Map.entry(it.test().name(), List.of(it.test()))));
    folders.forEach(it -> entries.add(Map.entry(it.name(), expand.apply(it))));
    entries.sort(Comparator.comparing(Map.Entry::getKey));
    return entries.stream().flatMap(entry -> entry.getValue().stream()).toList();
  }

  /** Every test below it, in judging order. */
  List<TestNode> flattened() {
    return nodes(DataFolder::flattened);
  }

  boolean hasSecretTests() {
    return folders.stream().anyMatch(folder -> folder.name().equals("secret"));
  }

  List<Case> allCases() {
    List<Case> all = new ArrayList<>(cases);
    folders.forEach(folder -> all.addAll(folder.allCases()));
    return all;
  }
}
