package judge.intake.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.intake.source.AttemptFiles;
import judge.intake.source.SourceDependencies.Closure;
import judge.intake.source.SourceFile;
import judge.intake.source.UploadedFile;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;
import judge.model.NamedFile;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Verdict;

/**
 * Something about a program that may be why it failed, through no fault of its author. The student
 * sees it too, so it quotes nothing of a result.
 */
public record Caveat(Notice notice, Predicate<Result> applies) {
  private static final Pattern QUOTED_FILE =
      Pattern.compile("[\"'/\\\\]([^\"'/\\\\\\n]{1,100}+)(?=[\"'])");

  private static final Pattern NAMED_LOCALE =
      Pattern.compile("locale(?: \\w++)? ?[({][^()\"'\\n]{0,40}+[\"'][A-Za-z]{2}");

  /** One that applies to any verdict but AC. */
  static Caveat ifFailed(Notice notice) {
    return new Caveat(notice, result -> true);
  }

  Optional<Notice> noticeFor(Result result) {
    return Optional.of(notice)
        .filter(
            it ->
                result.verdict().isJudged()
                    && result.verdict() != Verdict.AC
                    && applies.test(result));
  }

  /** {@code attachments} are the student's files that are no sources. */
  static List<Caveat> about(Closure program, List<UploadedFile> attachments) {
    UploadedFile main = program.root().upload();
    SourceSyntax syntax = program.root().syntax();
    List<ParsedSource> sources = program.sources().stream().map(SourceFile::parsed).toList();
    List<Caveat> caveats = new ArrayList<>();
    String lacking =
        "it may have failed for want of a library or another compiler on this machine; see its verdict";
    caveats.add(
        new Caveat(
            main.warning(lacking), result -> syntax.lacksSomethingHere(result.message(), sources)));
    if (sources.stream().anyMatch(it -> NAMED_LOCALE.matcher(it.text()).find())) {
      caveats.add(
          new Caveat(
              main.warning("it asks for a locale, which may not be there when it runs"),
              result -> result.verdict() == Verdict.RTE));
    }
    for (SourceFile source : program.sources()) {
      source
          .guessedEncoding()
          .ifPresent(
              charset ->
                  caveats.add(
                      ifFailed(
                          source
                              .upload()
                              .warning(
                                  "its encoding was guessed to be "
                                      + charset
                                      + "; if its letters look wrong on the page, save it as UTF-8 and grade again"))));
    }
    program.rivals().stream()
        .limit(1)
        .forEach(
            rival ->
                caveats.add(
                    ifFailed(
                        rival
                            .upload()
                            .warning(
                                "it fits "
                                    + main.baseName()
                                    + " as well as another file does, and only one was used; remove the wrong one"))));
    List<UploadedFile> jars =
        attachments.stream()
            .filter(it -> it.hasExtension(".jar") && !it.stem().matches("(gradle|maven)-wrapper"))
            .toList();
    if (!jars.isEmpty() && main.hasExtension(".java")) {
      caveats.add(
          new Caveat(
              main.warning(
                  "compiled without the student's own libraries: " + AttemptFiles.list(jars)),
              result -> result.verdict() == Verdict.CE));
    }
    for (UploadedFile data : namedIn(program, attachments)) {
      caveats.add(
          new Caveat(
              main.warning(
                  "it names "
                      + data.baseName()
                      + ", but a student's own data files are not there when it runs"),
              result -> result.verdict() != Verdict.CE && !isProvided(data, result.problem())));
    }
    return caveats;
  }

  private static List<UploadedFile> namedIn(Closure program, List<UploadedFile> attachments) {
    if (attachments.isEmpty()) {
      return List.of();
    }
    Set<String> quoted =
        program.sources().stream()
            .flatMap(
                source ->
                    QUOTED_FILE.matcher(source.parsed().text()).results().map(it -> it.group(1)))
            .collect(Collectors.toSet());
    // Java names a resource bundle without its extension.
    return attachments.stream()
        .filter(
            it ->
                quoted.contains(it.baseName())
                    || (it.hasExtension(".properties") && quoted.contains(it.stem())))
        .toList();
  }

  private static boolean isProvided(UploadedFile data, Problem problem) {
    Stream<NamedFile> given =
        Stream.concat(
            Stream.concat(
                    problem.includes().values().stream(),
                    problem.suite().stream()
                        .flatMap(
                            it -> Stream.of(it.given(), it.files().resources(), it.files().data())))
                .flatMap(List::stream),
            problem.tests().cases().stream().flatMap(test -> test.files().stream()));
    return Stream.concat(
            given.map(NamedFile::baseName),
            problem.files().stream().flatMap(it -> Stream.of(it.input(), it.output())))
        .anyMatch(data.baseName()::equalsIgnoreCase);
  }
}
