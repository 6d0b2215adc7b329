package judge.course.catalog;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import judge.authoring.stress.StressTester;
import judge.database.OutlineStore;
import judge.database.SentWork;
import judge.files.TempFolder;
import judge.judging.JobRunner;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.model.Job;
import judge.model.JudgeException;
import judge.model.Problem;
import judge.model.Result;
import judge.problem.LoadedProblem;
import judge.report.page.FileListing;
import judge.statement.ProblemStatement;
import judge.statement.StatementReader;
import judge.store.Hash;
import judge.worker.protocol.FileId;
import judge.worker.protocol.MessageCodec;

/**
 * A problem that is ready for the server, as its files were at one time.
 *
 * @param version equal for two states of a problem that judge alike
 * @param openPart what a trial is run on
 * @param interactions a package's sample dialogues
 * @param kit the zip for students, unless it could not be made
 * @param warnings for the teacher
 * @param judge remembers the hashes of this state's tests
 */
public record ServedProblem(
    LoadedProblem loaded,
    String version,
    Problem openPart,
    List<ProblemStatement> statements,
    List<FileListing> interactions,
    Optional<Path> kit,
    List<String> warnings,
    BiFunction<Job, JobRunner.Watcher, Result> judge) {

  /** A statement or a kit that fails is only a warning, as the problem can still be judged. */
  static ServedProblem of(LoadedProblem prepared, JobRunner runner, TempFolder tempFolder)
      throws IOException {
    List<String> warnings = new ArrayList<>(prepared.warnings());
    String name = prepared.problem().name();
    prepared.problem().unsupported().ifPresent(it -> warnings.add(name + ": " + it));
    List<ProblemStatement> statements = List.of();
    try {
      statements = StatementReader.readAll(prepared.folder());
      statements.stream()
          .flatMap(it -> it.warnings().stream())
          .distinct()
          .forEach(it -> warnings.add(name + ": " + it));
      if (statements.isEmpty()) {
        warnings.add(name + ": it has no statement; add a statement.md, .html or .pdf");
      }
    } catch (BadInputException | IOException unreadable) {
      warnings.add(name + ": the statement cannot be shown: " + ErrorMessages.describe(unreadable));
    }
    Optional<Path> kit = Optional.empty();
    try {
      kit =
          Optional.of(
              KitArchive.write(
                  prepared,
                  statements,
                  runner,
                  tempFolder,
                  it -> warnings.add(name + "'s kit: " + it)));
    } catch (BadInputException | JudgeException refused) {
      warnings.add(name + ": it has no kit: " + ErrorMessages.describe(refused));
    }
    Problem problem = prepared.problem();
    return new ServedProblem(
        prepared,
        versionOf(problem),
        problem.openPart(),
        statements,
        interactionsOf(prepared),
        kit,
        List.copyOf(warnings),
        runner.oneByOne());
  }

  private static List<FileListing> interactionsOf(LoadedProblem loaded) throws IOException {
    return FileListing.ofSources(
        KitArchive.filesOfPackage(loaded, "data/sample").stream()
            .filter(it -> it.hasExtension(".interaction"))
            .map(it -> new FileListing.Source(it.stem(), () -> Files.newInputStream(it.content())))
            .toList());
  }

  /** A hash of all that a worker would be sent of it, but for its title. */
  private static String versionOf(Problem problem) throws IOException {
    Problem untitled =
        new Problem(
            problem.name(),
            "",
            problem.points(),
            problem.limits(),
            problem.files(),
            problem.tests(),
            problem.runKind(),
            problem.checker(),
            problem.includes(),
            problem.languages(),
            problem.unsupported());
    String json =
        new String(
            MessageCodec.write(untitled, file -> new FileId(Hash.of(file), 0)),
            StandardCharsets.UTF_8);
    // A program's name is its path as it was typed, or within a temporary folder.
    return new Hash()
        .add(json.replaceAll("\"name\":\"[^\"]*\",\"files\":\\[", ""))
        .hex()
        .substring(0, 16);
  }

  public OutlineStore.ProblemOutline outline() {
    Problem it = problem();
    return new OutlineStore.ProblemOutline(
        it.name(),
        it.title(),
        it.points(),
        it.limits().timeMillis(),
        it.limits().memoryBytes(),
        it.suite().isPresent(),
        it.languages(),
        version);
  }

  public Problem problem() {
    return loaded.problem();
  }

  public String name() {
    return problem().name();
  }

  /** With the tests that such a submission is run on. */
  public Problem testedBy(SentWork.Kind kind) {
    return kind == SentWork.Kind.TRIAL ? openPart : problem();
  }

  /** Whether an earlier state of this problem has judged it. */
  public boolean hasChangedSince(SentWork work) {
    return work.judgement().filter(it -> !it.problemVersion().equals(version)).isPresent();
  }

  public boolean hasOpenTests() {
    return !openPart.tests().children().isEmpty();
  }

  public boolean canBeExplained() {
    return StressTester.isPossible(loaded);
  }
}
