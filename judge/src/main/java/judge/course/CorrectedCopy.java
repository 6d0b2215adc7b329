package judge.course;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import judge.database.SubmissionSources;
import judge.files.TempFolder;
import judge.intake.SubmissionReader;
import judge.model.BadInputException;
import judge.model.Problem;
import judge.model.Submission;

/** Lays the teacher's corrected files over a submission. */
public final class CorrectedCopy {
  private CorrectedCopy() {}

  /**
   * Each correction replaces the file of its name. If none has such a name, they replace all. The
   * program is picked only afterwards, as it may need a correction through a file that has none.
   *
   * @param corrections a file, a folder or an archive
   */
  public static Submission of(
      SubmissionSources original, Path corrections, Problem problem, TempFolder tempFolder)
      throws IOException {
    SubmissionSources given =
        SubmissionSources.of(SubmissionReader.readWhole(corrections.toString(), tempFolder));
    SortedMap<String, byte[]> merged = new TreeMap<>(original.files());
    Map<String, String> replacedBy = new HashMap<>();
    given
        .files()
        .forEach(
            (name, content) -> {
              Optional<String> replaced = namesake(name, original.files().keySet());
              String rival = replaced.map(it -> replacedBy.put(it, name)).orElse("");
              if (!rival.isEmpty()) {
                throw new BadInputException(
                    "both %s and %s could replace %s; give only one"
                        .formatted(rival, name, replaced.orElseThrow()));
              }
              merged.put(replaced.orElse(name), content);
            });
    if (replacedBy.isEmpty()) {
      return SubmissionReader.read(corrections.toString(), problem, tempFolder);
    }
    Path folder = tempFolder.newFolder("corrected");
    Submission whole =
        new SubmissionSources(merged, original.language(), original.entryPoint())
            .writtenTo(folder, "");
    return merged.size() == original.files().size()
        ? whole
        : SubmissionReader.read(folder.toString(), problem, tempFolder);
  }

  private static Optional<String> namesake(String name, Set<String> files) {
    List<String> namesakes =
        files.contains(name)
            ? List.of(name)
            : files.stream()
                .filter(it -> it.endsWith("/" + name) || name.endsWith("/" + it))
                .toList();
    if (namesakes.size() > 1) {
      throw new BadInputException(
          name
              + " could replace any of "
              + String.join(", ", namesakes)
              + "; give it in a zip, with its folders");
    }
    return namesakes.stream().findFirst();
  }
}
