package judge;

import static com.tngtech.archunit.core.importer.ImportOption.Predefined.DO_NOT_INCLUDE_TESTS;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.model.PublicReason;
import judge.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
  private static final int MOST_CLASSES = 20;
  private static final Set<String> FLAT = Set.of("model", "cli");
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|.*\\| ?(.*) \\|$");
  private static final Path SOURCES = Cli.ROOT.resolve("judge/src/main/java/judge");

  /** The server's templates are compiled into the package of the reports' own. */
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(DO_NOT_INCLUDE_TESTS)
          .withImportOption(it -> !it.contains("/report/templates/server/"))
          .importPackages("judge");

  /** What each package may use. A sub-package has its parent's rights, and lists none. */
  private static Map<String, List<String>> table() throws IOException {
    Map<String, List<String>> mayUse = new HashMap<>();
    ROW.matcher(Files.readString(Cli.ROOT.resolve("docs/architecture.md")))
        .results()
        .forEach(row -> mayUse.put(row.group(1), List.of(row.group(2).split(", "))));
    return mayUse;
  }

  static List<String> packages() throws IOException {
    return Folders.filesBelow(SOURCES).stream()
        .map(file -> String.join(".", file.folders()))
        .distinct()
        .toList();
  }

  static List<String> topPackages() throws IOException {
    return packages().stream().filter(name -> !name.contains(".")).toList();
  }

  @Test
  void theTableListsEveryPackage() throws IOException {
    assertThat(table().keySet()).containsExactlyInAnyOrderElementsOf(packages());
  }

  @ParameterizedTest
  @MethodSource("topPackages")
  void aPackageIsUsedOnlyAsTheTableAllows(String used) throws IOException {
    Map<String, List<String>> mayUse = table();
    String[] users =
        topPackages().stream()
            .filter(it -> it.equals(used) || it.equals("cli") || mayUse.get(it).contains(used))
            .map(it -> "judge." + it + "..")
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("judge." + used + "..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(users)
        .check(CODE);
  }

  @Test
  void packagesFormNoCircle() {
    slices().matching("judge.(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void subPackagesFormNoCircle() {
    slices().matching("judge.(*).(*)").should().beFreeOfCycles().check(CODE);
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageIsSmallAndSaysItsPurpose(String name) throws IOException {
    Path folder = SOURCES.resolve(name.replace('.', '/'));
    long files = Folders.list(folder).stream().filter(Files::isRegularFile).count();

    assertThat(folder.resolve("package-info.java")).content().startsWith("/**");
    if (!FLAT.contains(name)) {
      assertThat(files - 1).isLessThanOrEqualTo(MOST_CLASSES);
    }
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    List<NamedFile> files = new ArrayList<>(Folders.filesBelow(SOURCES));
    files.addAll(Folders.filesBelow(Cli.ROOT.resolve("judge/src/test/java")));

    assertThat(files.stream().map(NamedFile::stem).filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheCacheMakesAPublicReasonOfAnyText() {
    ArchRuleDefinition.constructors()
        .that()
        .areDeclaredIn(PublicReason.class)
        .should()
        .onlyBeCalled()
        .byClassesThat()
        .haveNameMatching(".*\\.(PublicReason|OutcomeCodec)")
        .check(CODE);
  }

  @Test
  void whatTravelsIntoOtherJvmsNeedsNoLibrary() {
    classes()
        .that()
        .resideInAnyPackage("judge.api", "judge.guest", "judge.model")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "javax..", "judge..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void eachFileOfTheSupervisorCallsOnlyThoseBeforeIt() throws IOException {
    Path folder = Cli.ROOT.resolve("judge/src/main/c");
    String header = Files.readString(folder.resolve("supervisor.h"));
    List<MatchResult> sections =
        Pattern.compile("(?m)^/\\* (\\w+\\.c)\\b").matcher(header).results().toList();
    assertThat(
            Folders.filesBelow(folder).stream()
                .map(NamedFile::name)
                .filter(it -> it.endsWith(".c") && !it.equals("main.c")))
        .containsExactlyInAnyOrderElementsOf(sections.stream().map(it -> it.group(1)).toList());

    Pattern declaration = Pattern.compile("(?m)^(?!typedef)\\w[\\w ]* (\\w+)\\(");
    for (int i = 0; i + 1 < sections.size(); i++) {
      String source = Files.readString(folder.resolve(sections.get(i).group(1)));
      assertThat(
              declaration
                  .matcher(header.substring(sections.get(i + 1).start()))
                  .results()
                  .map(it -> it.group(1)))
          .as(sections.get(i).group(1))
          .isNotEmpty()
          .noneMatch(later -> Pattern.compile("\\b" + later + "\\(").matcher(source).find());
    }
  }
}
