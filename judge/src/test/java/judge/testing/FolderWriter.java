package judge.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import judge.files.Folders;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes a problem or a package, file by file, so that a test shows all of what it reads. */
public record FolderWriter(Path folder) {
  public FolderWriter file(String name, String text) {
    try {
      Folders.createParent(folder.resolve(name));
      Files.writeString(folder.resolve(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** NAME.in and NAME.ans, of one line each. */
  public FolderWriter test(String name, Object input, Object answer) {
    return file(name + ".in", input + "\n").file(name + ".ans", answer + "\n");
  }

  /** Tests whose content does not matter. */
  public FolderWriter tests(String below, String... names) {
    Stream.of(names).forEach(name -> test(below + "/" + name, 1, 1));
    return this;
  }

  public FolderWriter link(String name, String target) {
    try {
      Folders.createParent(folder.resolve(name));
      Files.createSymbolicLink(folder.resolve(name), Path.of(target));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Zips the folder, links as links, with {@code prefix} before each name. */
  public Path zip(Path zip, String prefix) {
    try (var out = new ZipArchiveOutputStream(zip);
        Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.filter(it -> !Files.isDirectory(it)).toList()) {
        var entry = new ZipArchiveEntry(prefix + folder.relativize(file));
        boolean link = Files.isSymbolicLink(file);
        entry.setUnixMode(0644 | (link ? UnixStat.LINK_FLAG : UnixStat.FILE_FLAG));
        out.putArchiveEntry(entry);
        out.write(
            link
                ? Files.readSymbolicLink(file).toString().getBytes(UTF_8)
                : Files.readAllBytes(file));
        out.closeArchiveEntry();
      }
      return zip;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
