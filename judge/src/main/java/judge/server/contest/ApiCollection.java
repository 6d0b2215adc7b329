package judge.server.contest;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import judge.course.catalog.ServedProblem;
import judge.course.standing.Standing;
import judge.database.SentWork;
import judge.language.LanguageDescription;
import judge.language.supported.Languages;
import judge.model.Problem;
import judge.model.Verdict;

/** The lists of objects. Each refers only to those before it. */
enum ApiCollection {
  JUDGEMENT_TYPES("id name penalty solved"),
  LANGUAGES("id name entry_point_required extensions"),
  PROBLEMS("id label name ordinal time_limit test_data_count max_score"),
  GROUPS("id name"),
  ORGANIZATIONS("id name"),
  TEAMS("id label name"),
  CLARIFICATIONS(
      "id from_team_id to_team_id to_team_ids reply_to_id problem_id text time contest_time"),
  SUBMISSIONS("id language_id problem_id team_id time contest_time entry_point files"),
  JUDGEMENTS(
      "id submission_id judgement_type_id score start_time start_contest_time end_time end_contest_time max_run_time"),
  RUNS("id judgement_id ordinal judgement_type_id time contest_time");

  private final String properties;

  ApiCollection(String properties) {
    this.properties = properties;
  }

  /** Its name in an address and in the feed. */
  String type() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  List<String> properties() {
    return List.of(properties.split(" "));
  }

  /** Whether its objects are made of submissions, and so may be very many. */
  boolean isOfWorks() {
    return compareTo(SUBMISSIONS) >= 0;
  }

  Stream<ApiObject> objectsIn(ContestView view) {
    return switch (this) {
      case JUDGEMENT_TYPES ->
          Stream.of(Verdict.values()).filter(Verdict::isJudged).map(ApiCollection::judgementType);
      case LANGUAGES -> Languages.ALL.stream().map(ApiCollection::language);
      case PROBLEMS -> IntStream.range(0, view.problems().size()).mapToObj(i -> problem(view, i));
      case GROUPS, ORGANIZATIONS -> Stream.empty();
      case TEAMS ->
          view.teams().stream()
              .map(Standing::account)
              .map(
                  it ->
                      ApiObject.withId(it.id())
                          .put("label", String.valueOf(it.id()))
                          .put("name", it.name()));
      case CLARIFICATIONS -> ClarificationObjects.in(view);
      case SUBMISSIONS, JUDGEMENTS, RUNS -> view.works().flatMap(it -> objectsOf(it, view));
    };
  }

  /** Those of this list that one submission gives rise to. */
  Stream<ApiObject> objectsOf(SentWork work, ContestView view) {
    return switch (this) {
      case SUBMISSIONS -> Stream.of(WorkObjects.submission(work, view));
      case JUDGEMENTS -> work.judgement().stream().map(it -> WorkObjects.judgement(work, it, view));
      case RUNS ->
          work.judgement().stream()
              .filter(it -> view.seesAllOf(work.accountId()))
              .flatMap(it -> WorkObjects.runs(it, view));
      default -> Stream.empty();
    };
  }

  private static ApiObject judgementType(Verdict verdict) {
    return ApiObject.withId(verdict)
        .put("name", verdict.meaning())
        .put("penalty", verdict != Verdict.AC && verdict != Verdict.CE)
        .put("solved", verdict == Verdict.AC);
  }

  private static ApiObject language(LanguageDescription language) {
    return ApiObject.withId(language.code())
        .put("name", language.name())
        .put("entry_point_required", false)
        .put("extensions", language.extensions().stream().map(it -> it.substring(1)).toList());
  }

  private static ApiObject problem(ContestView view, int index) {
    ServedProblem served = view.problems().get(index);
    Problem problem = served.problem();
    return ApiObject.withId(ApiObject.idOf(served.name()))
        .put("label", view.syllabus().labelOf(problem))
        .put("name", problem.title())
        .put("ordinal", index)
        .put("time_limit", BigDecimal.valueOf(problem.limits().timeMillis(), 3))
        .put("test_data_count", problem.tests().cases().size())
        .putIfAny("max_score", Optional.of(problem.points()).filter(it -> !view.isPassFail()));
  }
}
