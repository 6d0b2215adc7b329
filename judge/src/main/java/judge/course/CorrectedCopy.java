package judge.course;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import judge.database.SubmissionSources;
import judge.files.TempFolder;
import judge.files.TextDecoder;
import judge.intake.SubmissionReader;
import judge.language.supported.Languages;
import judge.language.syntax.ParsedSource;
import judge.model.BadInputException;
import judge.model.FileName;
import judge.model.Problem;
import judge.model.Submission;

/**
 * Lays the teacher's loose files over a submission. As in {@code grade}, a corrected archive or
 * project is the whole answer, and does not come here.
 */
public final class CorrectedCopy {
  private CorrectedCopy() {}

  /**
   * Each correction replaces the file of its name, or joins the others. If they replace none and
   * are a program of their own, they replace all.
   *
   * @param corrections a file, or a folder that holds just them
   */
  public static Submission of(
      SubmissionSources original, Path corrections, Problem problem, TempFolder tempFolder)
      throws IOException {
    Map<String, byte[]> given =
        SubmissionSources.of(SubmissionReader.readWhole(corrections.toString(), tempFolder))
            .files();
    SortedMap<String, byte[]> merged = new TreeMap<>(original.files());
    given.forEach((name, content) -> merged.put(placeOf(name, original.files().keySet()), content));
    boolean replacesNone = merged.size() == original.files().size() + given.size();
    if (replacesNone
        && problem.suite().isEmpty()
        && given.entrySet().stream().anyMatch(CorrectedCopy::hasMain)) {
      return SubmissionReader.read(corrections.toString(), problem, tempFolder);
    }
    return new SubmissionSources(merged, original.language(), original.entryPoint())
        .writtenTo(tempFolder.newFolder("corrected"), "");
  }

  private static boolean hasMain(Map.Entry<String, byte[]> file) {
    FileName name = file::getKey;
    return Languages.reading(name)
        .map(it -> new ParsedSource(name, TextDecoder.decode(file.getValue()), it.syntax()))
        .filter(it -> it.outline().mains() > 0)
        .isPresent();
  }

  /** That of its namesake, in whatever folder, or else its own. */
  private static String placeOf(String name, Set<String> files) {
    List<String> namesakes = files.stream().filter(it -> it.endsWith("/" + name)).toList();
    if (files.contains(name) || namesakes.isEmpty()) {
      return name;
    } else if (namesakes.size() > 1) {
      throw new BadInputException(
          name
              + " could replace any of "
              + String.join(", ", namesakes)
              + "; give the whole program in a zip");
    }
    return namesakes.get(0);
  }
}
