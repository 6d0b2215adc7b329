package judge.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import judge.files.Folders;
import judge.model.JudgeException;
import judge.report.ReportFile;

/**
 * The folder that pages go into. Each page starts with a stamp that holds its own path, which tells
 * an earlier run's page from everything else, a teacher's renamed copy of one included.
 */
final class PageFolder {
  private final Path root;
  private final String writer;
  private final Set<String> written = ConcurrentHashMap.newKeySet();

  PageFolder(Path root) {
    this(root, "judge");
  }

  /** Pages with another {@code writer} in their stamp are somebody else's. */
  PageFolder(Path root, String writer) {
    this.root = root;
    this.writer = writer;
  }

  void write(String path, String template, Object model) {
    StringOutput html = new StringOutput(1 << 15);
    html.writeContent(stamp(path));
    PageTemplates.render(template, model, html);
    byte[] page = html.toString().getBytes(UTF_8);
    Path file = root.resolve(path);
    // Replacing a file costs more than reading it, and its date then tells whose page has changed.
    if (file.toFile().length() != page.length || !startsWith(file, page)) {
      ReportFile.write(file, out -> out.write(page));
    }
    written.add(path);
  }

  /** Whether the place is free, or holds an earlier run's page. */
  boolean mayWrite(String path) {
    Path file = root.resolve(path);
    return !Files.exists(file, NOFOLLOW_LINKS) || startsWith(file, stamp(path).getBytes(UTF_8));
  }

  void removeStalePages(String folder) {
    if (!Files.isDirectory(root.resolve(folder))) {
      return;
    }
    try {
      for (Path file : Folders.list(root.resolve(folder))) {
        String path = folder + "/" + file.getFileName();
        if (!written.contains(path) && startsWith(file, stamp(path).getBytes(UTF_8))) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw new JudgeException("cannot remove an earlier run's page: " + e.getMessage(), e);
    }
  }

  private static boolean startsWith(Path file, byte[] start) {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(start.length), start);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private String stamp(String path) {
    return "<!doctype html>\n<!-- Written by "
        + writer
        + " as "
        + path.replace(">", "&gt;")
        + " -->\n";
  }
}
