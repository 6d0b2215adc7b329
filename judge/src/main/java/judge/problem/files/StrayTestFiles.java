package judge.problem.files;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.model.NamedFile;

/** Finds the files among the tests that were meant as tests, but are not named as such. */
public final class StrayTestFiles {
  private static final Pattern TEST_WORD =
      Pattern.compile(
          "(?i)\\d|(?<![a-z])(in|inp|out|ans|dat|sol|input|output|answer|expected|test|case|sample)s?"
              + "(?![a-z])");

  /** Pictures, descriptions, programs and backups. */
  private static final Pattern NO_TEST_DATA =
      Pattern.compile(
          "(?i).*\\.(md|pdf|tex|html|png|jpe?g|svg|ya?ml|desc|hint|interaction|statement|download"
              + "|py|sh|java|class|c|cc|cpp|h|bak|orig|log)");

  private static final String DOUBLE_ENDING = "(?i)\\.(in|ans|out)\\.[a-z]+$";
  private static final String ENDINGS = "(?<=.)(\\.[A-Za-z]+)+$";

  private StrayTestFiles() {}

  /** Warns of a file that is no test's NAME.in or NAME.ans, if a test may be lost with it. */
  public static void report(ProblemFolder problemFolder, Path file) {
    String name = ProblemFolder.nameOf(file);
    String stem = NamedFile.of(file).stem();
    String bare =
        name.replaceFirst(name.matches(".+" + DOUBLE_ENDING) ? DOUBLE_ENDING : ENDINGS, "");
    boolean besideItsTest =
        Stream.of(stem, bare)
            .anyMatch(
                it -> Files.exists(file.resolveSibling(it + ".in"), LinkOption.NOFOLLOW_LINKS));
    if (name.endsWith(".ans") && !Files.exists(file.resolveSibling(stem + ".in"))) {
      problemFolder.warn(file, "not used, as there is no " + stem + ".in");
    } else if (!besideItsTest
        && TEST_WORD.matcher(name).find()
        && !NO_TEST_DATA.matcher(name).matches()) {
      problemFolder.warn(
          file, "not used; name a test's files NAME.in and NAME.ans, with no further ending");
    }
  }
}
