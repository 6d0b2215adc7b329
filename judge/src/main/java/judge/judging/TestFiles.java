package judge.judging;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import judge.checking.CheckerFiles;
import judge.files.TestData;
import judge.model.Problem;
import judge.model.TestCase;
import judge.store.Hash;

/** The tests of a batch as programs see them, each read for its hash only once. */
final class TestFiles {
  private final Map<Source, CleanFile> known = new ConcurrentHashMap<>();

  private record Source(Path path, boolean endLine) {
    static Source of(Problem problem, Path file) {
      return new Source(file, !problem.checker().takesLastLineAsItIs());
    }
  }

  /** A test file, with the hash of its clean form. */
  static final class CleanFile {
    private final Source source;
    private final String stamp;
    private final String hash;
    private final boolean savedClean;

    private CleanFile(Source source) throws IOException {
      this.source = source;
      stamp = stamp();
      Hash clean = new Hash();
      savedClean = TestData.copyClean(source.path(), clean.asStream(), source.endLine());
      hash = clean.hex();
    }

    String hash() {
      return hash;
    }

    Path copyTo(Path target) throws IOException {
      try (OutputStream out = Files.newOutputStream(target)) {
        if (savedClean) {
          Files.copy(source.path(), out);
        } else {
          TestData.copyClean(source.path(), out, source.endLine());
        }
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

  /** A test's files as they are judged. */
  record CleanTest(TestCase test, CleanFile input, CleanFile answer) {
    /**
     * Lays out the jury's files in a folder that the program cannot read. It can still ask for the
     * size of any path that it guesses, which would tell YES from NO, so the answer's is random.
     */
    CheckerFiles copyInto(Path folder) throws IOException {
      Path feedback = Files.createTempDirectory(folder, "jury");
      return new CheckerFiles(
          test,
          input.copyTo(folder.resolve("input")),
          answer.copyTo(Path.of(feedback + ".ans")),
          feedback);
    }
  }

  CleanTest of(Problem problem, TestCase test) throws IOException {
    return new CleanTest(test, of(problem, test.input()), of(problem, test.answer()));
  }

  /** Copies an output that a person saved, which is cleaned as the problem's tests are. */
  static Path copyOutput(Problem problem, Path output, Path target) throws IOException {
    return new CleanFile(Source.of(problem, output)).copyTo(target);
  }

  CleanFile of(Problem problem, Path file) throws IOException {
    Source source = Source.of(problem, file);
    CleanFile clean = known.get(source);
    if (clean == null) {
      clean = new CleanFile(source);
      known.put(source, clean);
    }
    return clean;
  }
}
