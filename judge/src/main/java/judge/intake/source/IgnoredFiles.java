package judge.intake.source;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.files.Archive;
import judge.language.RelatedFiles;
import judge.language.supported.Languages;

/** Tells what systems, IDEs and builds leave behind from what a student wrote. */
public final class IgnoredFiles {
  private static final Pattern TOOL_FOLDER =
      Pattern.compile(
          "\\.(git|github|svn|hg|settings|metadata|history|gradle|mvn|venv|cache"
              + "|ipynb_checkpoints|\\w+_cache|devcontainer|Trash.*|Spotlight-V100|fseventsd)"
              + "|node_modules|"
              + Languages.related(RelatedFiles::toolFolders).collect(Collectors.joining("|")));

  /**
   * An editor offers to put a new file in the folder that was last open, so sources end up here.
   */
  private static final Set<String> EDITOR_FOLDERS = Set.of(".vscode", ".idea", ".vs");

  private static final Set<String> BUILD_FOLDERS =
      Set.of("bin", "out", "build", "target", "dist", "backup");

  /** The extensions and stems that belong to no one language. */
  private static final String ANY_PROJECT =
      ".iml .ipr .iws .xml .md .json .yml .yaml .toml .cfg .ini .bat .cmd .sh .in .out .ans .log .bak"
          + " readme license";

  private static final List<String> PROJECT_FILES =
      Stream.concat(Stream.of(ANY_PROJECT.split(" ")), Languages.related(RelatedFiles::project))
          .toList();

  private IgnoredFiles() {}

  /** Whether the name alone shows that a system or a tool made it. */
  public static boolean isToolFile(UploadedFile upload) {
    return holdsNoWork(upload)
        || (upload.folders().stream().anyMatch(EDITOR_FOLDERS::contains)
            && !SourceFile.isSource(upload));
  }

  /** Whether neither it nor anything inside it can be a student's source. */
  static boolean holdsNoWork(UploadedFile upload) {
    return Archive.isSystemFile(upload.name())
        || (upload.baseName().startsWith(".") && upload.lacksExtension())
        || upload.baseName().endsWith("~")
        || upload.folders().stream().anyMatch(folder -> TOOL_FOLDER.matcher(folder).matches());
  }

  /** Whether it lies in a hidden folder, or in a folder of a virtual environment. */
  static boolean isInToolsPlace(UploadedFile upload) {
    return isInEnvironment(upload)
        || upload.folders().stream().anyMatch(folder -> folder.matches("\\.[^.].*"));
  }

  private static boolean isInEnvironment(UploadedFile upload) {
    int environment = upload.folders().indexOf("venv");
    return environment >= 0 && environment < upload.folders().size() - 1;
  }

  /** Whether it is a build script, a note or trial data: no answer to a problem. */
  static boolean isProjectFile(UploadedFile upload) {
    if (SourceFile.isSource(upload)) {
      return PROJECT_FILES.contains(upload.baseName());
    }
    String stem = upload.stem().toLowerCase(Locale.ROOT);
    return upload.hasExtension(PROJECT_FILES)
        || (!stem.startsWith(".") && PROJECT_FILES.contains(stem));
  }

  /** Whether it is a library, or a jar that a build made. */
  static boolean isBuiltJar(UploadedFile upload) {
    return upload.hasExtension(".jar")
        && upload.folders().stream()
            .anyMatch(folder -> BUILD_FOLDERS.contains(folder) || folder.matches("libs?"));
  }

  static SourceFile.Origin originOf(SourceFile source, List<SourceFile> all) {
    if (isInToolsPlace(source.upload()) || isBuildOutput(source, all)) {
      boolean made =
          isInEnvironment(source.upload()) || source.upload().name().contains("/generated");
      return made ? SourceFile.Origin.TOOL : SourceFile.Origin.ODD_PLACE;
    }
    return isUnitTest(source, all) ? SourceFile.Origin.UNIT_TEST : SourceFile.Origin.STUDENT;
  }

  /**
   * Whether a build copied or generated this source. A folder's name does not settle it, since
   * {@code bin} is also a fair name for a package, or for an answer to a problem about bins.
   */
  private static boolean isBuildOutput(SourceFile source, List<SourceFile> all) {
    UploadedFile file = source.upload();
    String above = "";
    for (String folder : file.folders()) {
      if (folder.equals("src") || List.of(source.packageName().split("\\.")).contains(folder)) {
        return false;
      }
      if (BUILD_FOLDERS.contains(folder)) {
        String project = above;
        return file.name().contains("/generated")
            || all.stream()
                .map(other -> other.upload().name())
                .anyMatch(
                    name ->
                        name.startsWith(project + "src/")
                            || name.equals(project + file.baseName()));
      }
      above += folder + "/";
    }
    return false;
  }

  /** Whether it belongs to the student's own unit tests, whose libraries the judge lacks. */
  private static boolean isUnitTest(SourceFile source, List<SourceFile> all) {
    String name = "/" + source.upload().name();
    int tests = name.indexOf("/src/test/");
    if (tests >= 0) {
      String main = name.substring(1, tests + 1) + "src/main/";
      if (all.stream().anyMatch(other -> other.upload().name().startsWith(main))) {
        return true;
      }
    }
    return source.syntax().isUnitTest(source.parsed());
  }
}
