package judge.judging.junit;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import judge.files.PlainText;
import judge.files.TextDecoder;
import judge.guest.compiler.Lack;
import judge.guest.runner.RunEvent;
import judge.guest.runner.RunEvent.Thrown;
import judge.language.junit.SuiteBuild;
import judge.language.syntax.SourceSyntax;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.SourceLine;
import judge.model.TestVerdict;
import judge.model.Usage;
import judge.model.Verdict;

/**
 * Turns the end of a test into a verdict, for one student's build.
 *
 * @param own the student's sources, the only places that a public reason may name
 * @param teachersWords the words of the suite's sources
 */
record SuiteVerdicts(
    SuiteBuild build, List<NamedFile> own, Set<String> teachersWords, Limits limits) {
  private static final Pattern PLACE = Pattern.compile("(.+):(\\d{1,7})");
  private static final Pattern SIGNATURE =
      Pattern.compile("[\\p{L}\\p{N}_$.<>]{1,200}(\\([\\w$.,;\\[\\] ]{0,300}\\))?");
  private static final Map<String, String> SOUGHT_BY_REFLECTION =
      Map.of(
          "java.lang.ClassNotFoundException", "the class ",
          "java.lang.NoSuchMethodException", "the method ",
          "java.lang.NoSuchFieldException", "the field ");

  static SuiteVerdicts of(SuiteRun.Setting setting) throws IOException {
    Set<String> words = new HashSet<>();
    for (NamedFile source : setting.suite().files().sources()) {
      SourceSyntax.words(TextDecoder.read(source.content())).forEach(words::add);
    }
    return new SuiteVerdicts(
        setting.build(), setting.program().spec().files(), words, setting.limits());
  }

  static TestVerdict of(Lack lack) {
    PublicReason reason = PublicReason.lacking(lack.signature());
    String message = lack.message().isEmpty() ? "" : "\n" + PlainText.clip(lack.message(), 1000);
    return TestVerdict.of(Verdict.CE, reason.text() + message, reason);
  }

  /** For an event that is an end. */
  TestVerdict of(RunEvent end) {
    Thrown thrown = end.thrown();
    return switch (end.kind()) {
      case PASSED -> TestVerdict.ACCEPTED;
      case FAILED_ASSERTION -> told(Verdict.WA, PublicPhrase.ASSERTION_FAILED, thrown);
      case TIMED_OUT -> told(Verdict.TLE, PublicPhrase.TESTS_OWN_TIMEOUT, thrown);
      case ABORTED -> prefixed(PublicPhrase.ABORTED, thrown);
      case SKIPPED -> prefixed(PublicPhrase.TEST_SKIPPED, thrown);
      case NOT_COMPILED -> notCompiled(thrown.message());
      default -> crash(thrown);
    };
  }

  private TestVerdict notCompiled(String number) {
    int fault = Integer.parseInt(number);
    return of(
        fault >= 0 && fault < build.faults().size()
            ? build.faults().get(fault).lack()
            : new Lack("", "", ""));
  }

  private static TestVerdict told(Verdict verdict, PublicPhrase phrase, Thrown thrown) {
    PublicReason reason = PublicReason.of(phrase);
    return TestVerdict.of(
        verdict, thrown.message().isBlank() ? reason.text() : thrown.message().strip(), reason);
  }

  private static TestVerdict prefixed(PublicPhrase phrase, Thrown thrown) {
    PublicReason reason = PublicReason.of(phrase);
    return TestVerdict.of(Verdict.RTE, reason.text() + detail(thrown), reason);
  }

  private static String detail(Thrown thrown) {
    return thrown.message().isBlank() ? "" : ": " + thrown.message().strip();
  }

  private TestVerdict crash(Thrown thrown) {
    Optional<SourceLine> place = placeInOwnCode(thrown);
    String message = thrown.type() + place.map(it -> " at " + it).orElse("") + detail(thrown);
    String sought = SOUGHT_BY_REFLECTION.get(thrown.type());
    // Code that can make such an exception could put a test's values into it.
    if (sought != null
        && place.isEmpty()
        && build.doubtfulMeans().isEmpty()
        && isTeachersSignature(thrown.message())) {
      PublicReason reason = PublicReason.lacking(sought + thrown.message());
      return TestVerdict.of(Verdict.RTE, reason.text() + "\n" + message, reason);
    }
    PublicReason name =
        thrown.type().equals(StackOverflowError.class.getName())
            ? PublicReason.of(PublicPhrase.ENDLESS_RECURSION)
            : PublicReason.jdkException(thrown.type())
                .orElse(PublicReason.of(PublicPhrase.EXCEPTION));
    return TestVerdict.of(Verdict.RTE, message, name.at(place));
  }

  private boolean isTeachersSignature(String text) {
    String names = text.replaceAll("\\[+[ZBCSIJFDL]|<init>|\\bjava\\.(\\p{Ll}+\\.)+", " ");
    return SIGNATURE.matcher(text).matches()
        && SourceSyntax.words(names).allMatch(teachersWords::contains);
  }

  /** A frame in a file that has a test's name is the test's. */
  private Optional<SourceLine> placeInOwnCode(Thrown thrown) {
    List<NamedFile> files = own.stream().filter(it -> !isReplaced(it)).toList();
    return thrown.places().stream()
        .map(PLACE::matcher)
        .filter(Matcher::matches)
        .flatMap(it -> SourceLine.among(files, it.group(1), Integer.parseInt(it.group(2))).stream())
        .findFirst();
  }

  private boolean isReplaced(NamedFile file) {
    return build.replacedTypes().keySet().stream()
        .anyMatch(type -> ("." + type).endsWith("." + file.stem()));
  }

  /** For a test that ended by itself, but too late. */
  Optional<TestVerdict> overTime(Usage usage) {
    return Optional.of(usage.cpuMillis())
        .filter(millis -> millis > limits.timeMillis())
        .map(
            millis ->
                TestVerdict.of(
                    Verdict.TLE,
                    PublicReason.of(
                        PublicPhrase.CPU_TIME_USED,
                        BigDecimal.valueOf(millis, 3),
                        BigDecimal.valueOf(limits.timeMillis(), 3))));
  }
}
