package judge.course.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import judge.database.Database;
import judge.database.Judgement;
import judge.database.JudgementStore;
import judge.database.SentWork;
import judge.database.StoredResult;
import judge.database.SubmissionStore;
import judge.files.TempFolder;
import judge.model.Counterexample;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Student;
import judge.model.StudentResult;
import judge.model.Submission;

/** Loads the results of the submissions that count, in full. */
public record CountedResults(Database database, List<Problem> problems) {
  /** Gives a result its sources. */
  public interface SourceLoader {
    Submission of(SentWork work) throws IOException;
  }

  /** For those who need only the verdicts. */
  public static final SourceLoader WITHOUT_SOURCES =
      work -> Submission.of(SentWork.nameOf(work.id()), List.of());

  /** Writes them out, where they stay until the folder is closed. */
  public static SourceLoader sourcesIn(TempFolder tempFolder, Database database) {
    return work ->
        new SubmissionStore(database)
            .sourcesOf(work.id())
            .writtenTo(tempFolder.newPath("sources"), SentWork.nameOf(work.id()));
  }

  /**
   * One student's, without final scores.
   *
   * @param counted by problem name
   * @param explained whether to include the failing inputs that were found
   */
  public StudentResult of(
      Student student, Map<String, SentWork> counted, SourceLoader sources, boolean explained)
      throws IOException {
    JudgementStore judgements = new JudgementStore(database);
    List<Result> results = new ArrayList<>();
    Map<String, Counterexample> counterexamples = new HashMap<>();
    List<Notice> notices = new ArrayList<>();
    for (Problem problem : problems) {
      SentWork work = counted.get(problem.name());
      if (work != null && work.judgement().isEmpty()) {
        results.add(
            Result.undecided(
                problem, SentWork.nameOf(work.id()) + " is still waiting to be judged"));
      } else if (work != null) {
        Judgement judgement = work.judgement().orElseThrow();
        StoredResult stored = judgements.resultOf(judgement);
        results.add(stored.resultOf(stored.asJudged(problem), sources.of(work)));
        stored
            .provenance()
            .notices()
            .forEach(it -> notices.add(new Notice(problem.name(), it.text(), it.needsAttention())));
        if (explained) {
          judgements
              .explanationOf(judgement)
              .flatMap(JudgementStore.Explanation::counterexample)
              .ifPresent(it -> counterexamples.put(problem.name(), it));
        }
      }
    }
    return new StudentResult(student, results, counterexamples, notices);
  }
}
