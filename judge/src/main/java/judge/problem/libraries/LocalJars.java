package judge.problem.libraries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import judge.model.NamedFile;
import judge.problem.files.ProblemFolder;

/**
 * The jars in a folder's {@code lib/} and {@code libs/}.
 *
 * @param jars each under its own name, which a link's target may not have
 */
record LocalJars(List<NamedFile> jars) {
  private static final Pattern NO_CLASSES = Pattern.compile(".*-(sources|javadoc)\\.jar");

  static LocalJars in(ProblemFolder folder) throws IOException {
    List<NamedFile> jars = new ArrayList<>();
    for (String name : List.of("lib", "libs")) {
      folder.refuseBrokenLink(folder.root().resolve(name));
      for (Path jar : below(folder, folder.root().resolve(name))) {
        jars.add(new NamedFile(ProblemFolder.nameOf(jar), checked(folder, jar)));
      }
    }
    return new LocalJars(List.copyOf(jars));
  }

  /** The files at any depth that are named as jars of classes. */
  static List<Path> below(ProblemFolder folder, Path top) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Path entry : folder.list(top)) {
      String name = ProblemFolder.nameOf(entry).toLowerCase(Locale.ROOT);
      if (Files.isDirectory(entry)) {
        jars.addAll(below(folder, entry));
      } else if (name.endsWith(".jar") && !NO_CLASSES.matcher(name).matches()) {
        jars.add(entry);
      }
    }
    return jars;
  }

  /** Where a jar really is. A damaged one would else fail every submission's compilation. */
  static Path checked(ProblemFolder folder, Path jar) throws IOException {
    Path real = folder.file(jar);
    if (!isZip(real)) {
      throw folder.error(
          jar, "this is not a readable jar; copy it again, or run `git lfs pull` if LFS holds it");
    }
    return real;
  }

  static boolean isZip(Path file) {
    try {
      new ZipFile(file.toFile()).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  List<Path> paths() {
    return jars.stream().map(NamedFile::content).toList();
  }

  boolean has(String artifactId) {
    // Some courses use a jar's whole file name as its artifactId.
    String stem = Pattern.quote(artifactId.replaceFirst("(?i)\\.jar$", ""));
    Pattern name = Pattern.compile("(?i)" + stem + "((\\.jar)?[-_]v?\\d.*)?\\.jar");
    return jars.stream().anyMatch(jar -> name.matcher(jar.name()).matches());
  }
}
