package judge.intake.matching;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.SourceDependencies;
import judge.intake.source.SourceFile;
import judge.intake.source.SubmissionFiles;
import judge.intake.source.UploadedFile;
import judge.model.NamedFile;
import judge.model.Submission;

/**
 * A source that may be an answer, with the files that it needs. It keeps none of their text.
 *
 * @param age how many attempts came after its own
 * @param startable whether it has a main; if not, judging it tells the student so
 */
public record CandidateProgram(
    UploadedFile main,
    int age,
    boolean startable,
    Submission submission,
    List<ProblemMatch> matches) {

  /**
   * One for each source that has a main, and for each that no other source needs.
   *
   * @param ages every source, with the number of attempts that came after its own
   */
  public static List<CandidateProgram> among(
      Map<SourceFile, Integer> ages, ProblemNameMatcher problems) {
    SourceDependencies dependencies = new SourceDependencies(ages);
    List<List<SourceFile>> closures = new ArrayList<>();
    Set<SourceFile> needed = new HashSet<>();
    for (SourceFile source : ages.keySet()) {
      if (source.mains() > 0) {
        closures.add(dependencies.closure(source));
        needed.addAll(closures.get(closures.size() - 1).stream().skip(1).toList());
      }
    }
    List<List<SourceFile>> runnable = List.copyOf(closures);
    closures.removeIf(it -> mayBeModule(it.get(0)) && isImportedOneWay(it, runnable));
    List<SourceFile> unused = ages.keySet().stream().filter(it -> it.mains() == 0).toList();
    for (SourceFile source : unused) {
      if (!needed.contains(source)) {
        closures.add(dependencies.closure(source));
      }
    }
    boolean noneSupported =
        ages.keySet().stream().allMatch(it -> SourceFile.isUnsupported(it.upload()));
    List<CandidateProgram> programs = new ArrayList<>();
    for (List<SourceFile> closure : closures) {
      SourceFile main = closure.get(0);
      List<ProblemMatch> matches = ProblemMatch.of(closure, problems);
      // Beside other sources, a script is likelier a part of some documentation than an answer.
      boolean aside =
          SourceFile.isUnsupported(main.upload())
              && !noneSupported
              && matches.stream().noneMatch(match -> match.kind() == ProblemMatch.Kind.FILE_NAME);
      programs.add(
          new CandidateProgram(
              main.upload(),
              ages.getOrDefault(main, 0),
              main.mains() > 0 && !aside,
              submission(closure),
              aside ? List.of() : matches));
    }
    return programs;
  }

  private static boolean mayBeModule(SourceFile source) {
    return source.syntax().mayBeModule(source.parsed());
  }

  private static boolean isImportedOneWay(List<SourceFile> closure, List<List<SourceFile>> all) {
    return all.stream()
        .anyMatch(other -> other.contains(closure.get(0)) && !closure.contains(other.get(0)));
  }

  private static Submission submission(List<SourceFile> closure) {
    List<NamedFile> files = SubmissionFiles.of(closure);
    boolean several = closure.stream().filter(source -> source.mains() > 0).count() > 1;
    Optional<String> entryPoint = several ? Optional.of(files.get(0).name()) : Optional.empty();
    return new Submission(closure.get(0).upload().origin(), files, Optional.empty(), entryPoint);
  }

  /** Whether the two are copies, as when a project is handed in both loose and zipped. */
  boolean isCopyOf(CandidateProgram other) throws IOException {
    List<NamedFile> ours = submission.files();
    List<NamedFile> theirs = other.submission.files();
    boolean same = ours.size() == theirs.size();
    for (int i = 0; same && i < ours.size(); i++) {
      same = Files.mismatch(ours.get(i).content(), theirs.get(i).content()) < 0;
    }
    return same;
  }
}
