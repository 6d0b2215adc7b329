package judge.server.student;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import judge.course.catalog.ServedProblem;
import judge.course.standing.Standing;
import judge.database.SentWork;
import judge.database.SubmissionSources;
import judge.database.SubmissionStore;
import judge.files.TextDecoder;
import judge.language.LanguageDescription;
import judge.language.supported.JavaLanguage;
import judge.report.page.AudienceFilter;
import judge.server.http.HttpRefusal;
import judge.server.http.Links;
import judge.server.http.Visit;
import judge.statement.ProblemStatement;
import org.jsoup.nodes.Entities;

/**
 * A problem's statement and samples, and the form to submit.
 *
 * @param draft what the editor starts with, as HTML
 * @param language the code of the one that is chosen at first
 */
public record ProblemPage(
    ServedProblem served,
    Optional<ProblemStatement> statement,
    List<AudienceFilter.OpenTest> samples,
    Standing standing,
    List<LanguageDescription> languages,
    String language,
    String draft) {
  private static final int MOST_SAMPLES = 20;
  private static final int MOST_RECENT = 5;
  private static final int LONGEST_DRAFT = 1 << 18;
  private static final Map<String, String> PICTURE_TYPES =
      Map.of(".svg", "svg+xml", ".jpg", "jpeg");

  public static void show(Visit visit) {
    ServedProblem served = visit.problem();
    Standing standing = visit.course().standings().of(visit.account());
    Optional<SentWork> edited = SentWork.idIn(visit.query("from")).flatMap(visit::submissionWithId);
    String language =
        edited
            .or(() -> standing.works().stream().reduce((earlier, later) -> later))
            .map(SentWork::language)
            .orElse(JavaLanguage.DESCRIPTION.code());
    ProblemPage page =
        new ProblemPage(
            served,
            statementNamed(served, visit.query("statement"))
                .or(() -> served.statements().stream().findFirst()),
            new AudienceFilter(served.problem(), 0, false).openTests(MOST_SAMPLES),
            standing,
            visit.course().desk().languagesFor(served.problem()),
            language,
            edited
                .flatMap(it -> draftOf(new SubmissionStore(visit.database()).sourcesOf(it.id())))
                .map(Entities::escape)
                .orElse(""));
    visit.render("problem", Map.of("page", page));
  }

  /** The editor holds one file. */
  static Optional<String> draftOf(SubmissionSources sources) {
    return sources.files().values().stream()
        .filter(it -> sources.files().size() == 1 && it.length <= LONGEST_DRAFT)
        .findFirst()
        .map(TextDecoder::decode);
  }

  private static Optional<ProblemStatement> statementNamed(ServedProblem served, String name) {
    return served.statements().stream().filter(it -> it.file().name().equals(name)).findFirst();
  }

  public String link() {
    return Links.problem(served.name());
  }

  /** It was cleaned when it was read. */
  public String statementHtml() {
    return statement
        .flatMap(ProblemStatement::html)
        .orElse("")
        .replace(ProblemStatement.PICTURES, link() + "/pictures/");
  }

  /** Newest first. */
  public List<SentWork> recent() {
    return SubmissionList.newestFirst(standing)
        .filter(it -> it.problem().equals(served.name()))
        .limit(MOST_RECENT)
        .toList();
  }

  public static void sendKit(Visit visit) throws IOException {
    ServedProblem served = visit.problem();
    visit.sendDownload(served.name() + ".zip", open(served.kit()));
  }

  public static void sendDocument(Visit visit) throws IOException {
    // The source of any other may have comments that are not for students.
    Optional<ProblemStatement> document =
        statementNamed(visit.problem(), visit.http().pathParam("file"))
            .filter(it -> it.html().isEmpty());
    InputStream content = open(document.map(it -> it.file().content()));
    if (document.orElseThrow().isPdf()) {
      sendPdf(visit, content);
    } else {
      visit.sendDownload(document.orElseThrow().file().name(), content);
    }
  }

  private static void sendPdf(Visit visit, InputStream content) {
    visit
        .http()
        .header("Content-Security-Policy", "script-src 'none'; frame-ancestors 'self'")
        .contentType("application/pdf")
        .result(content);
  }

  public static void sendPicture(Visit visit) throws IOException {
    String name = visit.http().pathParam("file");
    InputStream content =
        open(
            visit.problem().statements().stream()
                .flatMap(it -> Stream.ofNullable(it.pictures().get(name)))
                .findFirst());
    String extension = name.substring(name.lastIndexOf('.'));
    if (extension.equals(".pdf")) {
      sendPdf(visit, content);
      return;
    }
    // An SVG that is opened by itself is a document, and could have script.
    visit
        .http()
        .header(
            "Content-Security-Policy",
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox")
        .contentType("image/" + PICTURE_TYPES.getOrDefault(extension, extension.substring(1)))
        .result(content);
  }

  private static InputStream open(Optional<Path> file) throws IOException {
    return Files.newInputStream(
        file.filter(Files::isRegularFile).orElseThrow(() -> HttpRefusal.notFound("file")));
  }
}
