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
import judge.model.BadInputException;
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

  /** Each correction replaces the file of its name. If none has such a name, they replace all. */
  public SubmissionSources correctedBy(SubmissionSources corrections) {
    SortedMap<String, byte[]> merged = new TreeMap<>(files);
    boolean replaces = false;
    for (Map.Entry<String, byte[]> file : corrections.files.entrySet()) {
      String name = file.getKey();
      List<String> namesakes =
          files.keySet().stream()
              .filter(it -> ("/" + it).endsWith("/" + name) || name.endsWith("/" + it))
              .toList();
      if (namesakes.size() > 1 && !namesakes.contains(name)) {
        throw new BadInputException(
            name
                + " could replace any of "
                + String.join(", ", namesakes)
                + "; give it in a zip, with its folders");
      }
      merged.put(namesakes.size() == 1 ? namesakes.get(0) : name, file.getValue());
      replaces |= !namesakes.isEmpty();
    }
    return replaces ? new SubmissionSources(merged, language, entryPoint) : corrections;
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
