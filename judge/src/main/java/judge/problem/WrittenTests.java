package judge.problem;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import judge.api.Tokens;
import judge.files.TempFolder;
import judge.model.NamedFile;
import judge.model.TestCase;
import judge.model.TestRules;
import judge.problem.files.ProblemFolder;
import judge.problem.files.SettingNode;

/** Reads the tests that are written out under {@code tests}, and gives each its files. */
final class WrittenTests {
  /** An entry with none of these only has settings for tests that exist. */
  static final List<String> CONTENT_KEYS = List.of("input", "answer", "args", "files");

  private static final Pattern NAME =
      Pattern.compile(
          "(?!.*(?:^|/)[. ])(?!.*(?://|/$))[^\\p{Cntrl}/\\\\*{}][^\\p{Cntrl}\\\\*{}]{0,99}");
  private static final int LONGEST_FILE_NAME = 200;

  /** YAML's aliases can repeat one text any number of times. */
  private static final long MOST_CHARACTERS = 16 << 20;

  private static final int MOST_FILES = 20_000;

  private final TempFolder tempFolder;
  private long characters;
  private int files;

  private WrittenTests(TempFolder tempFolder) {
    this.tempFolder = tempFolder;
  }

  static boolean isTest(SettingNode entry) {
    return entry.entries().stream().anyMatch(it -> CONTENT_KEYS.contains(it.key()));
  }

  /** In the order written. The answer file of a test that has none is yet to be written. */
  static List<TestCase> read(SettingNode tests, TempFolder tempFolder) throws IOException {
    WrittenTests reader = new WrittenTests(tempFolder);
    List<TestCase> all = new ArrayList<>();
    for (SettingNode entry : tests.entries()) {
      if (isTest(entry)) {
        all.add(reader.test(entry));
      }
    }
    return all;
  }

  /** Such a text is valid, but seldom what was meant, and students would be blamed for it. */
  static void warnOfSlips(SettingNode tests, ProblemFolder home) {
    for (SettingNode entry : tests.entries()) {
      for (SettingNode text : entry.entries()) {
        boolean isInput = text.key().equals("input");
        if (isInput && text.scalar().matches("[^\\n\\\\]++(?:\\\\n[^\\n\\\\]*+){1,100}")) {
          home.warn(
              text, "here \\n is two characters; only within \"...\" does it start a new line");
        } else if ((isInput || text.key().equals("answer"))
            && text.scalar().matches("[“„‘].*[”“’]")) {
          home.warn(text, "curly quotes are part of the text; use \"...\" if they are not meant");
        }
      }
    }
  }

  private TestCase test(SettingNode entry) throws IOException {
    if (!NAME.matcher(entry.key()).matches()) {
      throw entry.error(
          "a test's name may have up to 100 characters, none of them * { } or \\, and may not start with a point or a slash;"
              + " a pattern takes only weight, visible and compare");
    }
    Optional<SettingNode> answer = entry.entry("answer");
    if (answer.filter(SettingNode::isLeftBlank).isPresent()) {
      throw answer
          .get()
          .error(
              "the answer is blank; write \"\" for no output, or leave the key out to have a solution supply it");
    }
    return new TestCase(
        entry.key(),
        StoredTests.isSample(entry.key()),
        save(entry, entry.entry("input").map(SettingNode::asTyped).orElse("")),
        answer.isPresent() ? save(entry, answer.get().asTyped()) : tempFolder.newPath("answer"),
        List.of(),
        entry.entry("args").map(WrittenTests::arguments).orElse(List.of()),
        dataFiles(entry.section("files")),
        answer.isPresent() ? TestRules.DEFAULT : TestRules.DEFAULT.withPrintedAnswer());
  }

  private static List<String> arguments(SettingNode args) {
    try {
      return args.shape() == SettingNode.Shape.LIST
          ? ProgramArguments.checked(args.children().stream().map(SettingNode::asTyped).toList())
          : ProgramArguments.split(args.asTyped());
    } catch (IllegalArgumentException bad) {
      throw args.error(String.valueOf(bad.getMessage()));
    }
  }

  private List<NamedFile> dataFiles(SettingNode listed) throws IOException {
    List<NamedFile> data = new ArrayList<>();
    NavigableSet<String> names = new TreeSet<>();
    listed.entries().forEach(file -> names.add(file.key()));
    for (SettingNode file : listed.entries()) {
      String name = file.key();
      if (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_FILE_NAME
          || name.matches("(?s).*[\\p{Cntrl}\\p{Cs}\\\\].*|[A-Za-z]:.*|(.*/)?\\.{0,2}(/.*)?")) {
        throw file.error(
            Tokens.quote(name)
                + " is not the name of a file inside the working folder, such as data.txt or in/1.txt");
      }
      String below = names.ceiling(name + "/");
      if (below != null && below.startsWith(name + "/")) {
        throw file.error(Tokens.quote(name) + " is also the folder of " + Tokens.quote(below));
      }
      data.add(new NamedFile(name, save(file, file.asTyped())));
    }
    return data;
  }

  private Path save(SettingNode place, String text) throws IOException {
    characters += text.length();
    if (characters > MOST_CHARACTERS || ++files > MOST_FILES) {
      throw place.error(
          "the tests here come to more than 16 MiB or "
              + MOST_FILES
              + " texts; keep them in testcases/");
    }
    return Files.write(tempFolder.newPath("test"), text.getBytes(StandardCharsets.UTF_8));
  }
}
