package judge.language.junit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import judge.files.TempFolder;
import judge.guest.runner.SuiteRunner;
import judge.model.NamedFile;

/**
 * JUnit and a suite's libraries, with what those expect of a build tool.
 *
 * @param data files for the working folder
 */
public record SuiteLibraries(List<Path> classPath, List<String> jvmFlags, List<NamedFile> data) {
  private static final String IN_ARES = "de/tum/in/test/api/StrictTimeout.class";
  private static final int FIRST_JDK_WITHOUT_SECURITY_MANAGER = 24;

  /** Ares's structural tests look here for the folder of the student's sources. */
  private static final String POM_FOR_ARES =
      "<project><build><sourceDirectory>${project.basedir}/src/main/java</sourceDirectory></build></project>\n";

  /** The jars are copied, so that no program is let into the teacher's folders. */
  static SuiteLibraries of(List<NamedFile> libraries, JUnitJars junit, TempFolder tempFolder)
      throws IOException {
    Path folder = tempFolder.newFolder("libraries");
    List<Path> copies = new ArrayList<>();
    boolean usesAres = false;
    for (NamedFile jar : libraries) {
      String name = copies.size() + "-" + jar.stem().replaceAll("[^\\w.-]", "_") + ".jar";
      copies.add(Files.copy(jar.content(), folder.resolve(name)));
      usesAres = usesAres || holds(jar.content(), IN_ARES);
    }
    List<String> flags = new ArrayList<>();
    // Mockito would attach this agent by itself, which the sandbox does not allow.
    copies.stream()
        .filter(jar -> String.valueOf(jar.getFileName()).contains("byte-buddy-agent"))
        .limit(1)
        .forEach(jar -> flags.add("-javaagent:" + jar));
    List<NamedFile> data = new ArrayList<>();
    if (usesAres) {
      flags.addAll(flagsForAres());
      data.add(new NamedFile("pom.xml", Files.writeString(folder.resolve("pom"), POM_FOR_ARES)));
    }
    return new SuiteLibraries(junit.classPathWith(copies), List.copyOf(flags), List.copyOf(data));
  }

  /** Ares would take the runner for a student's code, and look for its rules in the build file. */
  private static List<String> flagsForAres() {
    List<String> flags = new ArrayList<>();
    flags.add("-Dares.security.trustedpackages=" + SuiteRunner.class.getPackageName() + ".");
    flags.addAll(List.of("-Dares.maven.ignore=true", "-Dares.gradle.ignore=true"));
    if (Runtime.version().feature() < FIRST_JDK_WITHOUT_SECURITY_MANAGER) {
      flags.add("-Djava.security.manager=allow");
    }
    return flags;
  }

  private static boolean holds(Path jar, String entry) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.getEntry(entry) != null;
    } catch (ZipException reportedByTheCompiler) {
      return false;
    }
  }
}
