package judge.server.contest;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.database.Clarification;

/** The messages. To the API a question and its answer are two. */
final class ClarificationObjects {
  private ClarificationObjects() {}

  static Stream<ApiObject> in(ContestView view) {
    return view.course().messages().readableBy(view.viewer(), view.syllabus()).stream()
        .sorted(Comparator.comparingLong(Clarification::id))
        .flatMap(it -> of(it, view));
  }

  /** Others do not learn who asked, so for them the question is part of the answer. */
  private static Stream<ApiObject> of(Clarification message, ContestView view) {
    Optional<String> asker = message.askerId().filter(view::seesAllOf).map(String::valueOf);
    Optional<String> questionId = asker.map(it -> "q" + message.id());
    Optional<String> recipient = asker.filter(it -> !message.isPublic());
    Optional<String> problem =
        view.syllabus().problem(message.problem()).map(it -> ApiObject.idOf(it.name()));
    String quoted =
        asker.isPresent() || message.question().isEmpty()
            ? ""
            : "> " + message.question().replace("\n", "\n> ") + "\n\n";
    Optional<ApiObject> question =
        questionId.map(
            id ->
                ApiObject.withId(id)
                    .put("from_team_id", asker)
                    .put("problem_id", problem)
                    .put("text", message.question())
                    .putTimes("", message.asked(), view.clock()));
    // The specification's text has a list of teams where its schema has one.
    ApiObject answer =
        ApiObject.withId("a" + message.id())
            .putIfAny("to_team_id", recipient)
            .putIfAny("to_team_ids", recipient.map(List::of))
            .put("reply_to_id", questionId)
            .put("problem_id", problem)
            .put("text", quoted + message.answer())
            .putTimes("", message.changed(), view.clock());
    return Stream.concat(question.stream(), Stream.of(answer).filter(it -> message.isAnswered()));
  }
}
