package judge.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import judge.files.TextDecoder;
import judge.model.NamedFile;

/**
 * As much of a file as a page shows.
 *
 * @param remark why that is not all of it, or ""
 */
public record FileListing(String name, List<String> lines, String remark) {
  private static final int SOURCE_BYTES = 1 << 17;
  private static final int SOURCE_LINES = 3000;
  private static final int MOST_FILES = 50;

  public FileListing {
    lines = List.copyOf(lines);
  }

  /** Opens a file's bytes. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  /** A file that need not lie on a disk. */
  public record Source(String name, Opener content) {
    static Source of(NamedFile file) {
      return new Source(file.name(), () -> Files.newInputStream(file.content()));
    }
  }

  /** A submission's files, which share one limit. */
  public static List<FileListing> ofSources(List<Source> files) {
    List<FileListing> listings = new ArrayList<>();
    int bytes = SOURCE_BYTES;
    int lines = SOURCE_LINES;
    for (Source file : files) {
      if (listings.size() == MOST_FILES || bytes <= 0 || lines <= 0) {
        String rest = (files.size() - listings.size()) + " more";
        listings.add(
            new FileListing(rest, List.of(), "The submission is too large to show whole."));
        break;
      }
      FileListing listing = read(file.name(), file.content(), bytes, lines);
      listings.add(listing);
      bytes -= listing.lines().stream().mapToInt(String::length).sum();
      lines -= listing.lines().size();
    }
    return listings;
  }

  /** Enough of an open test to work by hand; of any other, only enough to recognise it. */
  static FileListing ofTestFile(String title, Path file, boolean open) {
    Opener content = () -> Files.newInputStream(file);
    return open ? read(title, content, 2000, 40) : read(title, content, 200, 5);
  }

  private static FileListing read(String name, Opener file, int mostBytes, int mostLines) {
    try (InputStream in = file.open()) {
      byte[] start = in.readNBytes((mostBytes + 3) / 4 * 4);
      boolean more = in.read() >= 0;
      String text = TextDecoder.decode(more ? wholeCharacters(start) : start);
      // One stray NUL should not hide a source.
      if (text.indexOf('\0') != text.lastIndexOf('\0')) {
        return new FileListing(name, List.of(), "This file is not text.");
      }
      List<String> lines = text.lines().limit(mostLines + 1L).toList();
      return new FileListing(
          name,
          lines.subList(0, Math.min(mostLines, lines.size())),
          more || lines.size() > mostLines ? "Only the start is shown." : "");
    } catch (IOException e) {
      return new FileListing(name, List.of(), "This file could not be read.");
    }
  }

  /** UTF-8 that is cut inside a character would be taken for a code page. */
  private static byte[] wholeCharacters(byte[] start) {
    for (int cut = 0; cut < 4; cut++) {
      byte[] shorter = Arrays.copyOf(start, start.length - cut);
      if (!TextDecoder.encodingOf(shorter).guessed()) {
        return shorter;
      }
    }
    return start;
  }
}
