package judge.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import judge.database.SubmissionSources;
import judge.files.TempFolder;
import judge.intake.SubmissionReader;
import judge.intake.source.SourceFile;
import judge.intake.source.UploadedFile;
import judge.model.BadInputException;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Submission;

/**
 * Lays the teacher's loose files over a submission. As in {@code grade}, a corrected archive or
 * project is the whole answer, and does not come here.
 */
public final class CorrectedCopy {
  private CorrectedCopy() {}

  /**
   * Each correction replaces the file of its class or name, or joins the others. If they are a
   * program of their own, of which the student's files know nothing, they replace all.
   *
   * @param corrections a file, or a folder that holds just them
   */
  public static Submission of(
      SubmissionSources original, Path corrections, Problem problem, TempFolder tempFolder)
      throws IOException {
    List<SourceFile> own = sourcesOf(original.writtenTo(tempFolder.newFolder("original"), ""));
    List<SourceFile> given =
        sourcesOf(SubmissionReader.readWhole(corrections.toString(), tempFolder));
    SortedMap<String, byte[]> merged = new TreeMap<>(original.files());
    Optional<String> entryPoint = original.entryPoint();
    boolean related = problem.suite().isPresent();
    for (SourceFile correction : given) {
      Optional<UploadedFile> replaced = replacedBy(correction, own);
      String name = replaced.map(UploadedFile::folder).orElse("") + correction.upload().baseName();
      replaced.ifPresent(it -> merged.remove(it.name()));
      merged.put(name, Files.readAllBytes(correction.content()));
      if (replaced.isPresent() && entryPoint.equals(replaced.map(UploadedFile::name))) {
        entryPoint = Optional.of(name);
      }
      related |= replaced.isPresent() || own.stream().anyMatch(it -> uses(it, correction));
    }
    if (!related && given.stream().anyMatch(it -> it.mains() > 0)) {
      return SubmissionReader.read(corrections.toString(), problem, tempFolder);
    }
    return new SubmissionSources(merged, original.language(), entryPoint)
        .writtenTo(tempFolder.newFolder("corrected"), "");
  }

  private static List<SourceFile> sourcesOf(Submission submission) throws IOException {
    List<SourceFile> sources = new ArrayList<>();
    for (NamedFile file : submission.files()) {
      sources.add(
          SourceFile.read(
              new UploadedFile(file.name(), file.name(), Optional.of(file.content()), "")));
    }
    return sources;
  }

  /** A Java class may have a main for trying it out, and still be only a part of the program. */
  private static boolean uses(SourceFile source, SourceFile correction) {
    return correction.topLevelNames().stream()
        .anyMatch(
            it -> source.parsed().words().contains(it) && !source.topLevelNames().contains(it));
  }

  private static Optional<UploadedFile> replacedBy(SourceFile correction, List<SourceFile> own) {
    String name = correction.upload().baseName();
    List<SourceFile> found = own.stream().filter(correction::hasTheClassesOf).toList();
    if (found.isEmpty()) {
      found = own.stream().filter(it -> it.upload().baseName().equalsIgnoreCase(name)).toList();
    }
    if (found.size() > 1) {
      throw new BadInputException(
          "%s could replace any of %s; give the whole program in a zip"
              .formatted(
                  name,
                  found.stream().map(it -> it.upload().name()).collect(Collectors.joining(", "))));
    }
    return found.stream().findFirst().map(SourceFile::upload);
  }
}
