package judge.judging.junit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import judge.files.PlainText;
import judge.language.junit.SuiteBuild;
import judge.language.syntax.SourceSyntax;
import judge.model.Notice;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.RunOutcome;

/** What the teacher and the student should know of how a submission met a suite. */
final class BuildNotices {
  private static final int LONGEST_LIST = 300;
  private static final Pattern OF_THE_RUNNER =
      Pattern.compile(
          "(org\\.junit|junit|org\\.opentest4j|org\\.(hamcrest|assertj|mockito)|judge\\.guest|java)\\..*|(.*\\.)?\\p{Ll}+");

  private BuildNotices() {}

  static List<Notice> of(SuiteBuild build, Collection<RunOutcome> outcomes) {
    Set<String> means = new TreeSet<>(build.doubtfulMeans());
    Set<String> copies = new TreeSet<>();
    for (String type : build.replacedTypes().keySet()) {
      if (OF_THE_RUNNER.matcher(type).matches()) {
        means.add("its own " + type + ", which was left out");
      } else {
        copies.add(type);
      }
    }
    if (any(outcomes, PublicPhrase.FORGED_REPORT)) {
      means.add("the pipe for JUnit's reports");
    }
    List<Notice> notices = new ArrayList<>();
    if (!means.isEmpty()) {
      notices.add(
          new Notice(
              "",
              "read this code, as it uses what could serve to forge a result: " + listed(means),
              true));
    }
    if (any(outcomes, PublicPhrase.CALLED_EXIT)) {
      notices.add(
          new Notice(
              "",
              "the code calls System.exit, so the tests that meet that call earn nothing",
              true));
    }
    if (!copies.isEmpty()) {
      notices.add(
          new Notice(
              "",
              "left out, as the teacher's or a library's own is used: " + listed(copies),
              hasNameClash(build)));
    }
    if (!build.ownErrors().isEmpty()) {
      String error = build.ownErrors().get(0).lines().findFirst().orElse("");
      notices.add(
          new Notice(
              "",
              "what does not compile was left out: " + PlainText.clip(error, LONGEST_LIST),
              false));
    }
    return notices;
  }

  /** Whether the student's code misses a class that was left out, and so was no copy. */
  static boolean hasNameClash(SuiteBuild build) {
    Set<String> inErrors =
        build.ownErrors().stream().flatMap(SourceSyntax::words).collect(Collectors.toSet());
    return build.replacedTypes().keySet().stream()
        .anyMatch(type -> inErrors.contains(type.substring(type.lastIndexOf('.') + 1)));
  }

  private static boolean any(Collection<RunOutcome> outcomes, PublicPhrase phrase) {
    PublicReason reason = PublicReason.of(phrase);
    return outcomes.stream().anyMatch(it -> it.testVerdict().publicReason().equals(reason));
  }

  private static String listed(Set<String> names) {
    return PlainText.clip(String.join(", ", names), LONGEST_LIST);
  }
}
