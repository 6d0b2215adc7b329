package judge.intake.matching;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.files.Archive;
import judge.files.TempFolder;
import judge.intake.layout.Layout.Attempt;
import judge.intake.layout.Layout.OwnedFile;
import judge.intake.source.AttemptFiles;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.SourceFile;
import judge.intake.source.UploadLister;
import judge.intake.source.UploadedFile;
import judge.model.Decision.AnswerFile;
import judge.model.HandInTime;
import judge.model.NamedFile;
import judge.model.Problem;

/**
 * Finds what the column "file" of a decision names: one of the student's files, or a corrected
 * copy.
 */
final class NamedAnswerFinder {
  private static final int LISTED = 5;

  private final AnswerFile named;
  private final Problem problem;
  private final StudentAttempts attempts;
  private final TempFolder tempFolder;

  /** The student's sources, from the latest attempt to the earliest. */
  private final Map<SourceFile, Attempt> sources = new LinkedHashMap<>();

  private final List<UploadedFile> attachments = new ArrayList<>();

  NamedAnswerFinder(
      AnswerFile named, Problem problem, StudentAttempts attempts, TempFolder tempFolder)
      throws IOException {
    this.named = named;
    this.problem = problem;
    this.attempts = attempts;
    this.tempFolder = tempFolder;
    for (List<OwnedFile> attempt : OwnedFile.latestFirst(attempts.all())) {
      AttemptFiles files =
          AttemptFiles.of(attempt.stream().map(OwnedFile::file).toList(), tempFolder);
      Function<UploadedFile, Attempt> attemptOf = StudentAttempts.attemptsOf(attempt);
      files.sources().forEach(it -> sources.put(it, attemptOf.apply(it.upload())));
      attachments.addAll(files.attachments());
    }
  }

  /** Throws {@link BadInputException}, naming the decision's row. */
  NamedAnswer find() throws IOException {
    List<SourceFile> own = ownFiles();
    if (named.copy().isEmpty() && own.isEmpty()) {
      List<UploadedFile> all = sources.keySet().stream().map(SourceFile::upload).toList();
      throw named.error(
          named.quoted()
              + " is no source of the student's, and no file beside the decisions"
              + (all.isEmpty() ? "" : "; the student has " + AttemptFiles.list(all)));
    } else if (named.copy().isEmpty()) {
      return chosen(own);
    }
    List<SourceFile> copy = read(named.copy().get());
    // The decisions may lie beside the download, and name a file by its path in it.
    List<SourceFile> inPlace = new ArrayList<>();
    for (SourceFile source : sources.keySet()) {
      if (source.content().toRealPath().startsWith(named.copy().get().toRealPath())) {
        inPlace.add(source);
      }
    }
    if (!inPlace.isEmpty()) {
      return chosen(latestOf(inPlace));
    } else if (own.isEmpty()) {
      return corrected(named.copy().get(), copy);
    } else if (textsOf(own).equals(textsOf(copy))) {
      return chosen(own);
    }
    throw named.error(
        "%s is both a file of the student's and a different one beside the decisions; write ./%s for the copy, or move the copy away"
            .formatted(named.quoted(), named.name()));
  }

  private static List<String> textsOf(List<SourceFile> files) {
    return files.stream().map(it -> it.parsed().text()).toList();
  }

  /** The file of that path or name; or the sources in such a folder or archive. */
  private List<SourceFile> ownFiles() {
    String part = "/" + named.name().replaceFirst("/$", "") + "/";
    List<Predicate<UploadedFile>> ways =
        List.of(
            it -> ("/" + it.origin().replace('\\', '/') + "/").startsWith(part),
            it -> ("/" + it.name() + "/").startsWith(part),
            it -> ("/" + it.origin() + "/" + it.name() + "/").contains(part),
            it -> lowerCase("/" + it.name() + "/").contains(lowerCase(part)));
    for (Predicate<UploadedFile> way : ways) {
      List<SourceFile> found =
          sources.keySet().stream().filter(it -> way.test(it.upload())).toList();
      List<SourceFile> near = found.stream().filter(it -> !liesInAnothersFolder(it)).toList();
      if (!found.isEmpty()) {
        return latestOf(near.isEmpty() ? found : near);
      }
    }
    return List.of();
  }

  private boolean liesInAnothersFolder(SourceFile source) {
    List<Problem> named =
        source.upload().folders().stream()
            .flatMap(it -> attempts.problems().within(it).stream())
            .toList();
    return !named.isEmpty() && named.stream().noneMatch(it -> it.name().equals(problem.name()));
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Those of the latest attempt that counts, if any does. */
  private List<SourceFile> latestOf(List<SourceFile> found) {
    List<SourceFile> inTime =
        found.stream().filter(it -> attempts.counts().test(problem, attemptOf(it).time())).toList();
    List<SourceFile> among = inTime.isEmpty() ? found : inTime;
    return among.stream().filter(it -> orderOf(it) == orderOf(among.get(0))).toList();
  }

  private List<SourceFile> read(Path copy) throws IOException {
    String name = String.valueOf(copy.getFileName());
    List<UploadedFile> files =
        Files.isDirectory(copy)
            ? UploadLister.inFolder(copy).stream()
                .map(
                    it ->
                        new UploadedFile(
                            named.name() + "/" + it.name(), it.name(), it.content(), it.fault()))
                .toList()
            : List.of(new UploadedFile(named.name(), name, Optional.of(copy), ""));
    if (!Files.isReadable(copy) || !(Files.isDirectory(copy) || Files.isRegularFile(copy))) {
      throw named.error(named.quoted() + " cannot be read");
    }
    AttemptFiles read = AttemptFiles.of(files, tempFolder);
    if (read.sources().isEmpty()) {
      String cause = read.faults().stream().map(it -> "; " + it.text()).findFirst().orElse("");
      throw named.error(named.quoted() + " is no source code, and holds none" + cause);
    }
    return read.sources();
  }

  /**
   * An earlier version of a file goes with the files of its own time, and the latest with the
   * latest.
   */
  private NamedAnswer chosen(List<SourceFile> own) throws IOException {
    long order = orderOf(own.get(0));
    boolean earlierVersion =
        sources.keySet().stream()
            .anyMatch(
                it -> orderOf(it) > order && isRivalled(it, own) && !liesInAnothersFolder(it));
    CandidateProgram program =
        programOf(own, besides(own, earlierVersion ? order : Math.max(order, latestCounted())));
    List<SourceFile> used = usedBy(program);
    return new NamedAnswer(program, false, timesOf(used), originsOf(used));
  }

  /** One file joins the student's others; a folder or an archive is the whole answer. */
  private NamedAnswer corrected(Path path, List<SourceFile> copy) throws IOException {
    boolean whole = Files.isDirectory(path) || Archive.hasArchiveName(named.name());
    List<SourceFile> namesakes =
        latestOf(
            sources.keySet().stream()
                .filter(it -> isRivalled(it, copy) && !liesInAnothersFolder(it))
                .toList());
    // Of two files called Main.java, either may be another problem's.
    List<SourceFile> replaced = namesakes.size() > copy.size() ? List.of() : namesakes;
    CandidateProgram program;
    if (whole) {
      program = programOf(copy, Map.of());
    } else {
      UploadedFile upload = copy.get(0).upload();
      String folder = replaced.isEmpty() ? "" : replaced.get(0).upload().folder();
      List<SourceFile> placed = List.of(SourceFile.read(upload.named(folder + upload.baseName())));
      program = programOf(placed, besides(placed, latestCounted()));
    }
    List<SourceFile> own = Stream.concat(replaced.stream(), usedBy(program).stream()).toList();
    List<SourceFile> related =
        sources.keySet().stream()
            .filter(it -> own.contains(it) || (isRivalled(it, copy) && !liesInAnothersFolder(it)))
            .toList();
    return new NamedAnswer(program, true, timesOf(related), originsOf(own));
  }

  /** The student's own files in it, newest first. */
  private List<SourceFile> usedBy(CandidateProgram program) {
    Set<Path> contents =
        program.submission().files().stream().map(NamedFile::content).collect(Collectors.toSet());
    return sources.keySet().stream().filter(it -> contents.contains(it.content())).toList();
  }

  private List<Map.Entry<String, HandInTime>> timesOf(List<SourceFile> files) {
    return files.stream().map(it -> Map.entry(it.upload().origin(), attemptOf(it).time())).toList();
  }

  private static Set<String> originsOf(List<SourceFile> files) {
    return files.stream().map(it -> it.upload().origin()).collect(Collectors.toSet());
  }

  private long latestCounted() {
    return attempts.counted(problem).stream().mapToLong(it -> it.attempt().order()).max().orElse(0);
  }

  /**
   * The student's other sources up to that attempt, each with the number of attempts after its own.
   */
  private Map<SourceFile, Integer> besides(List<SourceFile> answer, long order) {
    List<Long> orders =
        sources.keySet().stream().map(this::orderOf).filter(it -> it <= order).distinct().toList();
    Map<SourceFile, Integer> ages = new LinkedHashMap<>();
    for (SourceFile source : sources.keySet()) {

      if (orderOf(source) <= order && !isRivalled(source, answer)) {
        ages.put(source, orders.indexOf(orderOf(source)));
      }
    }
    return ages;
  }

  /** Whether one of these has its name, or is another version of its Java class. */
  private static boolean isRivalled(SourceFile source, List<SourceFile> answer) {
    return answer.stream()
        .anyMatch(
            it ->
                it.upload().baseName().equalsIgnoreCase(source.upload().baseName())
                    || it.hasTheClassesOf(source));
  }

  /** The program that starts in the answer; failing that, the one that uses it. */
  private CandidateProgram programOf(List<SourceFile> answer, Map<SourceFile, Integer> others)
      throws IOException {
    Map<SourceFile, Integer> ages = new LinkedHashMap<>();
    answer.forEach(it -> ages.put(answer.size() == 1 ? it.from(SourceFile.Origin.STUDENT) : it, 0));
    ages.putAll(others);
    Set<Path> contents = answer.stream().map(SourceFile::content).collect(Collectors.toSet());
    List<CandidateProgram> using =
        CandidateFinder.among(ages, attachments, new ProblemNameMatcher(List.of(problem))).stream()
            .filter(
                it ->
                    it.submission().files().stream()
                        .anyMatch(file -> contents.contains(file.content())))
            .toList();
    Comparator<CandidateProgram> bestFirst =
        Comparator.<CandidateProgram, Boolean>comparing(it -> !it.startable())
            .thenComparing(it -> it.main().content().filter(contents::contains).isEmpty())
            .thenComparingInt(CandidateProgram::age)
            .thenComparing(
                it ->
                    answer.size() == 1 && contents.contains(it.main().content().orElseThrow())
                        ? ProblemMatch.Kind.FILE_NAME
                        : strongestMatch(it));
    List<CandidateProgram> sorted = using.stream().sorted(bestFirst).toList();
    if (sorted.isEmpty()) {
      throw named.error(named.quoted() + " is no part of an answer to " + problem.name());
    }
    List<String> tied = new ArrayList<>(List.of(sorted.get(0).main().origin()));
    for (CandidateProgram other : sorted) {
      if (bestFirst.compare(other, sorted.get(0)) == 0 && !other.isCopyOf(sorted.get(0))) {
        tied.add(other.main().origin());
      }
    }
    if (tied.size() > 1) {
      throw named.error(
          named.quoted()
              + " fits several programs; name one of "
              + String.join(", ", tied.subList(0, Math.min(LISTED, tied.size()))));
    }
    return sorted.get(0);
  }

  private static ProblemMatch.Kind strongestMatch(CandidateProgram program) {
    return program.matches().stream()
        .map(ProblemMatch::kind)
        .min(Comparator.naturalOrder())
        .orElse(ProblemMatch.Kind.SET_ASIDE);
  }

  private Attempt attemptOf(SourceFile source) {
    return Objects.requireNonNull(sources.get(source));
  }

  private long orderOf(SourceFile source) {
    return attemptOf(source).order();
  }
}
