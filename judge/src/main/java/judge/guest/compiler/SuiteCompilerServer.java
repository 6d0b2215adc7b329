package judge.guest.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import judge.guest.RequestChannel;

/**
 * Keeps javac warm for the suites that use one set of libraries, whose jars are the arguments. Its
 * working folder has the sources in own/, given/ and tests/, and gets classes/ and a report. A
 * request is "list"; or "build", whether the types in the file "expected" are all that tests need.
 */
public final class SuiteCompilerServer {
  public static final String LIST = "list";
  public static final String BUILD = "build";
  public static final String DONE = "done";

  private SuiteCompilerServer() {}

  public static void main(String[] args) throws IOException, URISyntaxException {
    StandardJavaFileManager libraries =
        ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, Locale.ROOT, UTF_8);
    libraries.setLocation(StandardLocation.SOURCE_PATH, List.of());
    libraries.setLocationFromPaths(
        StandardLocation.CLASS_PATH, Stream.of(args).map(Path::of).toList());
    RequestChannel requests = new RequestChannel();
    for (List<String> job = requests.next(); !job.isEmpty(); job = requests.next()) {
      ClassFiles classes = new ClassFiles(libraries);
      String report =
          job.get(0).equals(LIST)
              ? SuiteLister.report(sources(), classes)
              : build(classes, Boolean.parseBoolean(job.get(1)));
      Files.write(Path.of("report"), report.getBytes(UTF_8));
      requests.reply(DONE);
    }
  }

  private static String build(ClassFiles classes, boolean allTypesKnown)
      throws IOException, URISyntaxException {
    Set<String> expected = new TreeSet<>(Files.readAllLines(Path.of("expected")));
    SuiteBuilder builder = new SuiteBuilder(sources(), classes, expected, allTypesKnown);
    StringBuilder report = new StringBuilder();
    for (SuiteFault fault : builder.build()) {
      Lack lack = fault.lack();
      report.append(
          CompilerReport.FAULT.line(
              List.of(
                  fault.className(),
                  fault.method(),
                  lack.signature(),
                  lack.message(),
                  lack.type())));
    }
    builder.ownErrors.forEach(it -> report.append(CompilerReport.ERROR.line(List.of(it))));
    builder.replacedTypes.forEach(
        (type, file) -> report.append(CompilerReport.REPLACED.line(List.of(type, file))));
    builder.hiddenTypes.forEach(it -> report.append(CompilerReport.HIDDEN.line(List.of(it))));
    classes.writeTo(Path.of("classes"));
    return report.toString();
  }

  private static List<SourceUnit> sources() throws IOException, URISyntaxException {
    List<SourceUnit> sources = new ArrayList<>();
    for (SourceUnit.Part part : SourceUnit.Part.values()) {
      Path folder = Path.of(part.folder());
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
          sources.add(
              new SourceUnit(part, folder.relativize(file).toString(), Files.readString(file)));
        }
      }
    }
    return sources;
  }
}
