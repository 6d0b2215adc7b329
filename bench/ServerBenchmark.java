import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times {@code judge serve} on loopback, with the problem and the class of {@code Benchmark}. From
 * the top of a checkout: {@code java bench/ServerBenchmark.java}. It needs {@code sqlite3}. With
 * the argument {@code idle}, it times only the idle server.
 */
public final class ServerBenchmark {
  private static final int STUDENTS = 300;
  private static final int RUSH_SECONDS = 60;
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final List<String> STUDENT_PAGES =
      List.of("/", "/problems/cuts", "/submissions", "/scoreboard");
  private static final List<String> TEACHER_PAGES =
      List.of(
          "/teacher",
          "/submissions",
          "/teacher/queue",
          "/teacher/problems",
          "/teacher/students/7",
          "/teacher/mistakes");

  /** Copies the first submissions, with their sources and results, until there are so many. */
  private static final String COPY_SUBMISSIONS =
      """
      CREATE TEMP TABLE copy AS
        WITH RECURSIVE n(id) AS (SELECT max(id) + 1 FROM submission UNION ALL SELECT id + 1 FROM n WHERE id < %d)
        SELECT id, (id - 1) %% 300 + 1 AS original FROM n;
      INSERT INTO submission SELECT c.id, account_id, problem, kind, sent_at, language, given_language, entry_point, c.id
        FROM copy c JOIN submission s ON s.id = original;
      INSERT INTO source_file SELECT c.id, name, content FROM copy c JOIN source_file ON submission_id = original;
      INSERT INTO judgement SELECT c.id, c.id, verdict, score, marks, cpu_millis, problem_version, started_at, finished_at
        FROM copy c JOIN judgement ON submission_id = original;
      INSERT INTO judgement_detail SELECT c.id, gzipped_json
        FROM copy c JOIN submission s ON s.id = original JOIN judgement_detail d ON d.judgement_id = s.judgement_id;""";

  private final Path work;
  private final List<Double> pageSeconds = new CopyOnWriteArrayList<>();
  private Process server;
  private String address;

  private ServerBenchmark(Path work) {
    this.work = work;
  }

  public static void main(String[] args) throws Exception {
    Path work = Files.createTempDirectory("judge-benchmark");
    ServerBenchmark benchmark = new ServerBenchmark(work);
    try {
      benchmark.prepare();
      benchmark.oneStudent();
      if (args.length == 0) {
        benchmark.wholeClass();
        benchmark.longHistory();
      }
    } finally {
      benchmark.stop();
      try (Stream<Path> all = Files.walk(work)) {
        all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private void prepare() throws Exception {
    run(
        "none",
        System.getProperty("java.home") + "/bin/java",
        "bench/Benchmark.java",
        "files",
        "" + work);
    Files.writeString(work.resolve("problems/assignment.yaml"), "scoreboard: points\n");
    Files.copy(Path.of("problems/cuts/statement.md"), work.resolve("problems/cuts/statement.md"));
    Files.write(
        work.resolve("roster.csv"),
        Stream.concat(
                Stream.of("name"), IntStream.range(0, STUDENTS).mapToObj(ServerBenchmark::name))
            .toList());
  }

  private static String name(int student) {
    return "student%03d".formatted(student);
  }

  /** Thirty students in turn, each with a program that the server has not seen. */
  private void oneStudent() throws Exception {
    List<String> cookies = start("idle", 30);
    List<Double> script = new ArrayList<>();
    List<Double> served = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      long start = System.nanoTime();
      String printed =
          run(
              "none",
              "sh",
              "bench/script.sh",
              work + "/class300",
              work + "/testcases/cuts/generated",
              work + "/script",
              name(i));
      script.add(secondsSince(start));
      start = System.nanoTime();
      String page = submitAndWatch(i, cookies.get(i));
      served.add(secondsSince(start));
      if (!page.contains(">" + printed.strip().split(" ")[1] + " of 20 passed")) {
        throw new IllegalStateException("the script and the server disagree on " + printed);
      }
    }
    System.out.printf(
        "the first submission after the start: script %.2f s, server %.2f s%n",
        script.remove(0), served.remove(0));
    System.out.printf(
        "one student, median of the next 29: script %.2f s, server %.3f s, %.1f times as fast%n",
        percentile(script, 50),
        percentile(served, 50),
        percentile(script, 50) / percentile(served, 50));
    stop();
  }

  /**
   * The whole class submits within as long as {@code grade} takes, a minute at most, and watches.
   */
  private void wholeClass() throws Exception {
    long start = System.nanoTime();
    run(
        "grade",
        "bin/judge",
        "grade",
        work + "/problems",
        work + "/class300",
        "--out",
        work + "/graded");
    double grade = secondsSince(start);
    List<String> cookies = start("rush", STUDENTS);
    double spread = Math.min(RUSH_SECONDS, grade);
    pageSeconds.clear();
    ExecutorService browsers = Executors.newCachedThreadPool();
    List<Future<String>> students = new ArrayList<>();
    Random random = new Random(1);
    start = System.nanoTime();
    for (int i = 0; i < STUDENTS; i++) {
      int student = i;
      long delay = (long) (1000 * spread * random.nextDouble());
      students.add(
          browsers.submit(
              () -> {
                Thread.sleep(delay);
                page("/problems/cuts", cookies.get(student));
                String result = submitAndWatch(student, cookies.get(student));
                page("/scoreboard", cookies.get(student));
                return result;
              }));
    }
    while (!students.stream().allMatch(Future::isDone)) {
      page("/teacher", cookies.get(STUDENTS));
      Thread.sleep(1000);
    }
    double rush = secondsSince(start);
    browsers.shutdown();
    for (Future<String> student : students) {
      student.get();
    }
    System.out.printf(
        "300 students within %.0f s: grade %.1f s, server %.1f s, %.2f times as long%n",
        spread, grade, rush, rush / grade);
    System.out.printf(
        "meanwhile %d pages: median %.3f s, 99th percentile %.3f s; peak memory %d MiB%n",
        pageSeconds.size(), percentile(pageSeconds, 50), percentile(pageSeconds, 99), peakMib());
    stop();
    run(
        "none",
        "bin/judge",
        "export",
        work + "/problems",
        "--data",
        work + "/rush",
        "--out",
        work + "/exported");
    if (Files.mismatch(work.resolve("graded/scores.csv"), work.resolve("exported/scores.csv"))
        >= 0) {
      throw new IllegalStateException("grade and the server disagree on the scores");
    }
  }

  private void longHistory() throws Exception {
    Map<String, Double> before = Map.of();
    for (int stored : List.of(5_000, 50_000)) {
      run("none", "sqlite3", work + "/rush/judge.db", COPY_SUBMISSIONS.formatted(stored));
      serve("rush");
      Map<String, Double> times = new TreeMap<>();
      String student = logIn(name(6), "rush");
      String teacher = logIn("teacher", "rush");
      for (String path :
          Stream.concat(STUDENT_PAGES.stream(), Stream.of("/submissions/" + firstOf(student)))
              .toList()) {
        times.put("student " + path.replaceAll("\\d+", "N"), medianOf(path, student));
      }
      for (String path : TEACHER_PAGES) {
        times.put("teacher " + path, medianOf(path, teacher));
      }
      for (var page : before.entrySet()) {
        double now = times.get(page.getKey());
        System.out.printf(
            "%-30s %6.1f ms with 5,000, %6.1f ms with 50,000, %.2f times%n",
            page.getKey(), 1000 * page.getValue(), 1000 * now, now / page.getValue());
      }
      System.out.printf("peak memory with %,d submissions: %d MiB%n", stored, peakMib());
      before = times;
      stop();
    }
  }

  private String firstOf(String cookie) throws Exception {
    return page("/submissions", cookie).replaceFirst("(?s).*?href=\"/submissions/(\\d+).*", "$1");
  }

  /** Of 300 loads, after as many to warm up. */
  private double medianOf(String path, String cookie) throws Exception {
    pageSeconds.clear();
    for (int i = 0; i < 600; i++) {
      page(path, cookie);
    }
    return percentile(pageSeconds.subList(300, 600), 50);
  }

  /** Does what the page's script does. Returns the last page. */
  private String submitAndWatch(int student, String cookie) throws Exception {
    String code =
        Files.readString(work.resolve("class300").resolve(name(student)).resolve("Cuts.java"));
    long start = System.nanoTime();
    String path =
        post(
                "/submit",
                cookie,
                "problem=cuts&language=java&code="
                    + URLEncoder.encode(code, StandardCharsets.UTF_8))
            .headers()
            .firstValue("Location")
            .orElseThrow();
    pageSeconds.add(secondsSince(start));
    String html = page(path, cookie);
    while (html.contains("data-waiting")) {
      send(
          request(
              "/changes?since=" + html.replaceFirst("(?s).*?data-version=\"([^\"]*).*", "$1"),
              cookie));
      html = page(path, cookie);
      Thread.sleep(html.contains("data-waiting") ? 50 : 0);
    }
    return html;
  }

  /** Returns the cookies of the first students, and then the teacher's. */
  private List<String> start(String data, int students) throws Exception {
    Files.writeString(
        work.resolve(data + ".csv"),
        run("none", "bin/judge", "accounts", work + "/roster.csv", "--data", work + "/" + data));
    serve(data);
    List<String> cookies = new ArrayList<>();
    for (int i = 0; i <= students; i++) {
      cookies.add(logIn(i < students ? name(i) : "teacher", data));
    }
    return cookies;
  }

  private void serve(String data) throws IOException {
    server =
        command(
                data,
                "bin/judge",
                "serve",
                work + "/problems",
                "--data",
                work + "/" + data,
                "--port",
                "0")
            .start();
    address = server.inputReader().readLine().replaceFirst("/$", "");
  }

  private void stop() throws InterruptedException {
    if (server != null) {
      server.destroy();
      server.waitFor();
    }
  }

  private String logIn(String user, String data) throws Exception {
    String password =
        user.equals("teacher")
            ? Files.readString(work.resolve(data).resolve("teacher-password.txt")).strip()
            : Files.readAllLines(work.resolve(data + ".csv")).stream()
                .filter(it -> it.startsWith(user + ","))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".*,", "");
    return post("/login", "none=", "user=" + user + "&password=" + password)
        .headers()
        .firstValue("Set-Cookie")
        .orElseThrow()
        .replaceFirst(";.*", "");
  }

  private HttpRequest.Builder request(String path, String cookie) {
    return HttpRequest.newBuilder(URI.create(address + path)).header("Cookie", cookie);
  }

  private HttpResponse<String> post(String path, String cookie, String form) throws Exception {
    return send(
        request(path, cookie)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  private String page(String path, String cookie) throws Exception {
    long start = System.nanoTime();
    String html = send(request(path, cookie)).body();
    pageSeconds.add(secondsSince(start));
    return html;
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response =
        HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() >= 400) {
      throw new IllegalStateException(response + ": " + response.body());
    }
    return response;
  }

  private ProcessBuilder command(String cache, String... words) {
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("XDG_CACHE_HOME", work.resolve("cache-" + cache).toString());
    return builder;
  }

  /** Returns what it printed. */
  private String run(String cache, String... words) throws Exception {
    Process process = command(cache, words).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(List.of(words) + " ended with status " + process.exitValue());
    }
    return printed;
  }

  private long peakMib() throws IOException {
    return Files.readAllLines(Path.of("/proc/" + server.pid() + "/status")).stream()
            .filter(line -> line.startsWith("VmHWM:"))
            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
            .sum()
        / 1024;
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  private static double percentile(List<Double> values, int percent) {
    return values.stream().sorted().toList().get((values.size() * percent + 99) / 100 - 1);
  }
}
