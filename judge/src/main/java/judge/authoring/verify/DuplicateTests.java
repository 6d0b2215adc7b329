package judge.authoring.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.files.TestData;
import judge.model.Comparison;
import judge.model.NamedFile;
import judge.model.TestCase;
import judge.problem.LoadedProblem;
import judge.store.Hash;

/** Finds tests that ask the same question, however their files were saved. */
public final class DuplicateTests {

  private DuplicateTests() {}

  /** A line for each test that repeats an earlier one. */
  public static List<String> among(LoadedProblem loaded, List<TestCase> tests) throws IOException {
    Map<String, TestCase> firstWith = new HashMap<>();
    List<String> duplicates = new ArrayList<>();
    for (TestCase test : tests) {
      TestCase first = firstWith.putIfAbsent(question(loaded, test), test);
      // A link is how a package says that one test counts in several groups.
      if (first != null
          && !(loaded.authoringFiles().isEmpty()
              && Files.isSameFile(first.input(), test.input()))) {
        duplicates.add(test.name() + " has the same input as " + first.name());
      }
    }
    return duplicates;
  }

  public static boolean sameText(Path one, Path other) throws IOException {
    return cleanHash(one).equals(cleanHash(other));
  }

  private static String question(LoadedProblem loaded, TestCase test) throws IOException {
    Hash hash = new Hash().add(cleanHash(test.input())).add(test.programArgs());
    hash.add(test.checkerArgs());
    // Two tests may ask different things of one run, such as its numbers and its wording.
    Optional<Comparison> comparison = loaded.problem().checker().comparisonFor(test);
    hash.add(comparison.map(Comparison::key).orElse(""));
    if (comparison.filter(it -> it.match().searches()).isPresent() && Files.exists(test.answer())) {
      hash.add(cleanHash(test.answer()));
    }
    for (NamedFile file : test.files()) {
      hash.add(file.name()).add(Hash.of(file.content()));
    }
    if (!loaded.problem().runKind().isBatch()) {
      hash.add(cleanHash(test.answer()));
    }
    return hash.hex();
  }

  private static String cleanHash(Path file) throws IOException {
    Hash hash = new Hash();
    TestData.copyClean(file, hash.asStream(), true);
    return hash.hex();
  }
}
