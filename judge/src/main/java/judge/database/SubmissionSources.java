package judge.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.model.Submission;

/**
 * A submission's files, in memory.
 *
 * @param language as in {@link Submission}
 */
public record SubmissionSources(
    SortedMap<String, byte[]> files, Optional<String> language, Optional<String> entryPoint) {
  public static SubmissionSources of(Submission submission) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (NamedFile file : submission.files()) {
      files.put(file.name(), Files.readAllBytes(file.content()));
    }
    return new SubmissionSources(files, submission.language(), submission.entryPoint());
  }

  public long bytes() {
    return files.values().stream().mapToLong(it -> it.length).sum();
  }

  /** Writes the files below {@code folder}, where the judge can read them. */
  public Submission writtenTo(Path folder, String name) throws IOException {
    List<NamedFile> written = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      NamedFile named = new NamedFile(file.getKey(), folder.resolve(file.getKey()));
      Folders.createParent(named.content());
      Files.write(named.content(), file.getValue());
      written.add(named);
    }
    return new Submission(name, written, language, entryPoint);
  }
}
