package judge.language.junit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.files.AtomicFile;
import judge.files.TempFolder;
import judge.language.jvm.JvmCommands;
import judge.model.Version;
import judge.store.Hash;

/**
 * The JUnit that comes with the judge.
 *
 * @param archive class data for {@code junit}, which more than halves the start of a JVM
 */
public record JUnitJars(Path junit, Path hamcrest, Optional<Path> archive) {
  /** Every name in a folder of archives that belongs to these jars starts so. */
  public static final String PREFIX = "junit-";

  /** Where this build's lie in a folder of archives; an archive fits its jar in one place only. */
  public static JUnitJars in(Path folder) {
    String name = PREFIX + new Hash().add(Version.BUILD).hex().substring(0, 12);
    return new JUnitJars(
        folder.resolve(name + ".jar"),
        folder.resolve(name + "-hamcrest.jar"),
        Optional.of(folder.resolve(name + ".jsa")));
  }

  /** Those that bin/judge has prepared, or else new copies. */
  static JUnitJars find(TempFolder tempFolder) throws IOException {
    Optional<JUnitJars> prepared =
        Optional.ofNullable(System.getProperty(JvmCommands.ARCHIVES))
            .map(folder -> in(Path.of(folder)))
            .filter(
                it ->
                    Stream.of(it.junit, it.hamcrest, it.archive.orElseThrow())
                        .allMatch(Files::isReadable));
    if (prepared.isPresent()) {
      return prepared.get();
    }
    JUnitJars copies = in(tempFolder.newFolder("junit"));
    copies.unpack();
    return new JUnitJars(copies.junit, copies.hamcrest, Optional.empty());
  }

  public void unpack() throws IOException {
    copy("junit.jar", junit);
    copy("hamcrest.jar", hamcrest);
  }

  private static void copy(String resource, Path file) throws IOException {
    try (InputStream in = JUnitJars.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IOException("this judge was built without " + resource);
      }
      AtomicFile.write(file, in::transferTo);
    }
  }

  /** A suite cannot replace JUnit, but may bring a newer Hamcrest. */
  List<Path> classPathWith(List<Path> libraries) {
    return Stream.of(List.of(junit), libraries, List.of(hamcrest)).flatMap(List::stream).toList();
  }
}
