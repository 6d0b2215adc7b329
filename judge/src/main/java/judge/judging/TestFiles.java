package judge.judging;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import judge.files.TestData;
import judge.model.Problem;
import judge.store.Hash;
import org.slf4j.LoggerFactory;

/** The tests of a batch as programs see them, each read for its hash only once. */
final class TestFiles {
  private final Map<Source, CleanFile> known = new ConcurrentHashMap<>();

  /** A package is taken at its word about final newlines, which its validator may care about. */
  private record Source(Path path, boolean endLine) {}

  /** A test file, with the hash of its clean form. */
  static final class CleanFile {
    private final Source source;
    private final String stamp;
    private final String hash;

    private CleanFile(Source source) throws IOException {
      this.source = source;
      stamp = stamp();
      Hash clean = new Hash();
      TestData.copyClean(source.path(), clean.asStream(), source.endLine());
      hash = clean.hex();
    }

    String hash() {
      return hash;
    }

    Path copyTo(Path target) throws IOException {
      try (OutputStream out = Files.newOutputStream(target)) {
        TestData.copyClean(source.path(), out, source.endLine());
      }
      // Else the result would be cached, and reported, under the hash of another test.
      if (!stamp.equals(stamp())) {
        throw new IOException(source.path() + " was changed during judging; run again");
      }
      return target;
    }

    private String stamp() throws IOException {
      BasicFileAttributes file = Files.readAttributes(source.path(), BasicFileAttributes.class);
      return file.size() + " " + file.lastModifiedTime().toMillis();
    }
  }

  CleanFile of(Problem problem, Path file) throws IOException {

    Source source = new Source(file, !problem.checker().takesLastLineAsItIs());
    CleanFile clean = known.get(source);
    if (clean == null) {
      clean = new CleanFile(source);
      if (known.put(source, clean) == null && TestData.isInCodePage(file)) {
        LoggerFactory.getLogger(TestFiles.class)
            .warn("{} is not UTF-8, so programs will misread its accents; save it as UTF-8", file);
      }
    }
    return clean;
  }
}
