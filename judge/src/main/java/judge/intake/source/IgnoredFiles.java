package judge.intake.source;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import judge.files.Archive;

/** Tells what systems, IDEs and builds leave behind from what a student wrote. */
public final class IgnoredFiles {
  private static final Pattern TOOL_FOLDER =
      Pattern.compile(
          "\\.[^.].*|nbproject|__pycache__|__history|node_modules|site-packages|venv"
              + "|CMakeFiles|cmake-build-.*");
  private static final Set<String> BUILD_FOLDERS =
      Set.of("bin", "out", "build", "target", "dist", "backup");
  private static final Set<String> PROJECT_EXTENSIONS =
      Set.of(
          "iml",
          "ipr",
          "iws",
          "xml",
          "gradle",
          "kts",
          "properties",
          "mf",
          "md",
          "json",
          "yml",
          "yaml",
          "toml",
          "cfg",
          "ini",
          "bat",
          "cmd",
          "sh",
          "ctxt",
          "bluej",
          "cbp",
          "layout",
          "depend",
          "sln",
          "vcxproj",
          "lpi",
          "lps",
          "in",
          "out",
          "ans",
          "log",
          "bak");
  private static final Set<String> PROJECT_STEMS =
      Set.of(
          "readme",
          "license",
          "makefile",
          "cmakelists",
          "gradlew",
          "mvnw",
          "gradle-wrapper",
          "module-info",
          "package-info");

  private IgnoredFiles() {}

  /** Whether the name alone shows that a system or a tool made it. */
  public static boolean isToolFile(UploadedFile upload) {
    return Archive.isSystemFile(upload.name())
        || (upload.baseName().startsWith(".") && upload.extension().isEmpty())
        || upload.baseName().endsWith("~")
        || upload.folders().stream().anyMatch(folder -> TOOL_FOLDER.matcher(folder).matches());
  }

  /** Whether it is a build script, a note or trial data: no answer to a problem. */
  static boolean isProjectFile(UploadedFile upload) {
    return PROJECT_EXTENSIONS.contains(upload.extension())
        || PROJECT_STEMS.contains(upload.stem().toLowerCase(Locale.ROOT));
  }

  /** Whether it is a library, or a jar that a build made. */
  static boolean isBuiltJar(UploadedFile upload) {
    return upload.extension().equals("jar")
        && upload.folders().stream()
            .anyMatch(folder -> BUILD_FOLDERS.contains(folder) || folder.matches("libs?"));
  }

  /**
   * Whether a build copied or generated this source. A folder's name does not settle it, since
   * {@code bin} is also a fair name for a package, or for an answer to a problem about bins.
   */
  static boolean isBuildOutput(SourceFile source, List<SourceFile> all) {
    UploadedFile file = source.upload();
    String above = "";
    for (String folder : file.folders()) {
      if (folder.equals("src") || List.of(source.javaPackage().split("\\.")).contains(folder)) {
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
  static boolean isUnitTest(SourceFile source, List<SourceFile> all) {
    String name = "/" + source.upload().name();
    int tests = name.indexOf("/src/test/");
    if (tests >= 0) {
      String main = name.substring(1, tests + 1) + "src/main/";
      if (all.stream().anyMatch(other -> other.upload().name().startsWith(main))) {
        return true;
      }
    }
    return source.usesTestLibrary();
  }
}
