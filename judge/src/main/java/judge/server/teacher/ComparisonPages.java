package judge.server.teacher;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import judge.course.ChangeSignals;
import judge.course.catalog.ServedProblem;
import judge.course.export.CountedResults;
import judge.course.standing.Standing;
import judge.database.SentWork;
import judge.files.TempFolder;
import judge.grading.CopySearch;
import judge.model.ClassResult;
import judge.model.DownloadKind;
import judge.model.Problem;
import judge.model.StudentResult;
import judge.report.page.SharedMistake;
import judge.server.http.HttpRefusal;
import judge.server.http.Links;
import judge.server.http.Visit;
import judge.similarity.Resemblances;

/** What the submissions that count have in common: mistakes, and passages. */
public final class ComparisonPages {
  private List<Object> searchedFor = List.of();
  private Resemblances found = Resemblances.NONE;

  public static void showMistakes(Visit visit) throws IOException {
    List<Standing> standings = visit.course().standings().ofClass();
    ClassResult graded =
        new ClassResult(
            DownloadKind.PLAIN,
            visit.syllabus().plainProblems(),
            resultsOf(visit, standings, CountedResults.WITHOUT_SOURCES),
            List.of());
    visit.render("teacher/mistakes", Map.of("mistakes", SharedMistake.of(graded)));
  }

  /** The list, or the pair that {@code a} and {@code b} name. */
  public void showSimilar(Visit visit) throws IOException {
    Resemblances similar = search(visit);
    if (visit.query("a").isEmpty()) {
      visit.render("teacher/similar", Map.of("found", similar));
      return;
    }
    Resemblances.Shown shown =
        similar.shown().stream()
            .filter(
                it ->
                    it.pair().a().equals(visit.query("a"))
                        && it.pair().b().equals(visit.query("b")))
            .findFirst()
            .orElseThrow(() -> HttpRefusal.notFound("pair among the submissions that count now"));
    visit.render("teacher/pair", Map.of("shown", shown));
  }

  /** A search takes seconds, so it is repeated only when other submissions count. */
  private synchronized Resemblances search(Visit visit) throws IOException {
    List<Standing> standings = visit.course().standings().ofClass();
    List<Object> state =
        List.of(
            visit.course().signals().version(List.of(ChangeSignals.ALL)),
            standings.stream()
                .flatMap(it -> judgedAndCounted(it).values().stream())
                .map(SentWork::id)
                .collect(Collectors.toSet()));
    if (!state.equals(searchedFor) || found.failed()) {
      try (TempFolder tempFolder = TempFolder.create()) {
        found =
            CopySearch.among(
                visit.problems().stream().map(ServedProblem::loaded).toList(),
                resultsOf(visit, standings, CountedResults.sourcesIn(tempFolder, visit.database())),
                Map.of());
      }
      searchedFor = state;
    }
    return found;
  }

  private static List<StudentResult> resultsOf(
      Visit visit, List<Standing> standings, CountedResults.SourceLoader sources)
      throws IOException {
    CountedResults results = new CountedResults(visit.database(), visit.syllabus().plainProblems());
    List<StudentResult> all = new ArrayList<>();
    for (Standing standing : standings) {
      all.add(results.of(standing.account().student(), judgedAndCounted(standing), sources, true));
    }
    return all;
  }

  private static Map<String, SentWork> judgedAndCounted(Standing standing) {
    return standing.tallies().values().stream()
        .flatMap(it -> it.counted().stream())
        .filter(it -> it.judgement().isPresent())
        .collect(Collectors.toMap(SentWork::problem, it -> it));
  }

  /** The page of this student's submission. */
  public static String linkTo(StudentResult student, Problem problem) {
    return Links.submission(
        student.result(problem).flatMap(it -> SentWork.idIn(it.submission().name())).orElseThrow());
  }
}
