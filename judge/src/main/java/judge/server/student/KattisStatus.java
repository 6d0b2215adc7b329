package judge.server.student;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import judge.database.Judgement;
import judge.database.SentWork;
import judge.model.Verdict;
import judge.report.Formats;
import judge.report.SafeText;
import judge.report.page.ProblemView;
import org.jsoup.nodes.Entities;

/** A submission as Kattis's client reads it, which is partly from scraps of HTML. */
final class KattisStatus {
  private static final int NEW = 1;
  private static final int COMPILING = 3;
  private static final int RUNNING = 5;

  private KattisStatus() {}

  static Map<String, Object> of(SubmissionPage page) {
    TestProgress progress = page.progress();
    Optional<Judgement> judgement = page.work().judgement();
    int unjudged = !progress.running() ? NEW : progress.done() == 0 ? COMPILING : RUNNING;
    String score =
        page.work()
            .score()
            .filter(it -> page.work().kind() != SentWork.Kind.TRIAL)
            .map(it -> " (" + Formats.brief(it) + ")")
            .orElse("");
    // The client takes the first <i> for the verdict's icon.
    String row =
        "<div data-type=\"status\"><i></i>%s%s</div><div data-type=\"cpu\">%s s</div>%s"
            .formatted(
                judgement.map(it -> it.verdict().meaning()).orElse(""),
                score,
                BigDecimal.valueOf(judgement.map(Judgement::cpuMillis).orElse(0L), 3)
                    .setScale(2, RoundingMode.HALF_UP),
                progress.tests().stream().map(KattisStatus::icon).collect(Collectors.joining()));
    // The client prints this to a terminal.
    String message = SafeText.of(page.view().map(ProblemView::message).orElse(""));
    return Map.of(
        "status_id",
        judgement.map(it -> idOf(it.verdict())).orElse(unjudged),
        "testcase_index",
        progress.done(),
        "row_html",
        row,
        "feedback_html",
        message.isEmpty() ? "" : "<pre>" + Entities.escape(message) + "\n</pre>");
  }

  private static String icon(Verdict test) {
    String kind =
        test == Verdict.AC ? "accepted" : test == Verdict.SKIPPED ? "is-empty" : "rejected";
    return "<i class=\"" + kind + "\" title=\"" + test.meaning() + "\"></i>";
  }

  private static int idOf(Verdict verdict) {
    return switch (verdict) {
      case JE, SKIPPED -> 6;
      case CE -> 8;
      case RTE -> 9;
      case MLE -> 10;
      case OLE -> 11;
      case TLE -> 12;
      case WA -> 14;
      case AC -> 16;
    };
  }
}
