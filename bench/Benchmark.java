import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Grades one made-up class with a parallel script and with the judge, checks that they agree, and
 * prints the ratios. From the top of a checkout: {@code java bench/Benchmark.java}, with the
 * argument {@code junit} or {@code similar} for that part alone. {@code files DIR} only writes
 * them.
 */
public final class Benchmark {
  private static final int TESTS = 20;

  private static final List<String> READERS =
      List.of(
          "Scanner in = new Scanner(System.in); int a = in.nextInt(), b = in.nextInt();",
          """
          String[] words = new BufferedReader(new InputStreamReader(System.in)).readLine().split(" ");
          int a = Integer.parseInt(words[0]), b = Integer.parseInt(words[1]);""",
          """
          var line = new BufferedReader(new InputStreamReader(System.in)).readLine();
          int[] sides = Arrays.stream(line.trim().split("\\\\s+")).mapToInt(Integer::parseInt).toArray();
          int a = sides[0], b = sides[1];""",
          "Scanner in = new Scanner(System.in); int a = Integer.parseInt(in.next()), b = in.nextInt();");
  private static final List<String> WRITERS =
      List.of(
          "System.out.println(solve(a, b));",
          "System.out.printf(\"%d%n\", solve(a, b));",
          "PrintWriter out = new PrintWriter(System.out); out.println(solve(a, b)); out.close();");
  private static final List<String> SOLVERS =
      List.of(
          """
          int[][] best = new int[a + 1][b + 1];
          for (int w = 1; w <= a; w++) for (int h = 1; h <= b; h++) {
            best[w][h] = w == h ? 1 : w * h;
            for (int c = 1; c < w; c++) best[w][h] = Math.min(best[w][h], best[c][h] + best[w - c][h]);
            for (int c = 1; c < h; c++) best[w][h] = Math.min(best[w][h], best[w][c] + best[w][h - c]);
          }
          return best[a][b];""",
          """
          if (a == b) return 1;
          if (memo[a][b] > 0) return memo[a][b];
          int best = a * b;
          for (int c = 1; c <= a / 2; c++) best = Math.min(best, solve(c, b) + solve(a - c, b));
          for (int c = 1; c <= b / 2; c++) best = Math.min(best, solve(a, c) + solve(a, b - c));
          return memo[a][b] = best;""",
          """
          for (int i = 1; i <= a; i++) for (int j = 1; j <= b; j++) {
            int w = i, h = j;
            memo[w][h] = w == h ? 1 : Math.min(
                IntStream.rangeClosed(1, w / 2).map(c -> memo[c][h] + memo[w - c][h]).min().orElse(w * h),
                IntStream.rangeClosed(1, h / 2).map(c -> memo[w][c] + memo[w][h - c]).min().orElse(w * h));
          }
          return memo[a][b];""");
  private static final String WRONG_SOLVER = "return b == 0 ? 0 : a / b + solve(b, a % b);";

  /**
   * Beginners' programs that add up five numbers, by file name. The gap takes a student's own word.
   */
  private static final Map<String, String> BEGINNERS =
      new TreeMap<>(
          Map.of(
              "Total.java",
              """
              class Total { public static void main(String[] args) {
                var in = new java.util.Scanner(System.in);
                int sum = 0;
                for (int i = 0; i < 5; i++) { System.out.print("%s: "); sum += in.nextInt(); }
                System.out.println("Total = " + sum);
              } }""",
              "total.c",
              """
              #include <stdio.h>
              int main() {
                int sum = 0;
                for (int i = 0, n; i < 5; i++) { printf("%s: "); scanf("%%d", &n); sum += n; }
                printf("Total = %%d", sum);
              }""",
              "total.cpp",
              """
              #include <iostream>
              int main() {
                int sum = 0;
                for (int i = 0, n; i < 5; i++) { std::cout << "%s: "; std::cin >> n; sum += n; }
                std::cout << "Total = " << sum;
              }""",
              "total.py",
              "print('Total =', sum(int(input('%s: ')) for _ in range(5)))",
              "total.pas",
              """
              var i, n, sum: integer;
              begin
                for i := 1 to 5 do begin write('%s: '); readln(n); sum := sum + n end;
                writeln('Total = ', sum)
              end."""));

  private static final String CONSOLE_LAUNCHER =
      "org.junit.platform:junit-platform-console-standalone:1.14.5";

  private final Path work;

  private record Timed(double seconds, long peakKib, Map<String, Integer> passed) {}

  private Benchmark(Path work) {
    this.work = work;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 2 && args[0].equals("files")) {
      new Benchmark(Path.of(args[1])).makeProblem();
      new Benchmark(Path.of(args[1])).makeClass(300);
      return;
    }
    Path work = Files.createTempDirectory("judge-benchmark");
    try {
      Benchmark benchmark = new Benchmark(work);
      benchmark.time(List.of("bin/judge", "--version"), "build");
      if (args.length == 0) {
        benchmark.comparePrograms();
      }
      if (!List.of(args).contains("similar")) {
        benchmark.compareJUnit();
      }
      if (!List.of(args).contains("junit")) {
        benchmark.lookForCopies();
      }
    } finally {
      try (Stream<Path> all = Files.walk(work)) {
        all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private void comparePrograms() throws IOException, InterruptedException {
    Path tests = makeProblem();
    Path class30 = makeClass(30);
    Timed script = script("bench/script.sh", "" + class30, "" + tests, work + "/script");
    Path cuts = work.resolve("problems");
    Timed empty = judge(cuts, class30, "one");
    List<Timed> repeats = new ArrayList<>();
    while (repeats.size() < 5) {
      repeats.add(judge(cuts, class30, "one"));
    }
    repeats.sort(Comparator.comparingDouble(Timed::seconds));
    Timed fresh = judge(cuts, class30, "two", "--fresh-jvm");
    Timed large = judge(cuts, makeClass(300), "three");
    requireAgreement(script, empty, repeats.get(2), fresh);
    System.out.printf("The script and the judge agree on all 30 students.%n%n");
    System.out.printf("%-28s %6.2f s%n", "script", script.seconds());
    print("empty cache", empty, script);
    print("empty cache, --fresh-jvm", fresh, script);
    print("the same again, median of 5", repeats.get(2), script);
    System.out.printf(
        "%-28s %6.2f s %6.1f times the time for 30; the judge's peak memory %d MiB%n",
        "300 students", large.seconds(), large.seconds() / empty.seconds(), large.peakKib() / 1024);
    for (String file : BEGINNERS.keySet()) {
      compareConsole(file);
    }
  }

  /** Thirty beginners in one language, with the input given at once, and typed. */
  private void compareConsole(String file) throws IOException, InterruptedException {
    Path students = work.resolve("beginners-" + file);
    for (int i = 0; i < 30; i++) {
      Path student = Files.createDirectories(students.resolve("student%03d".formatted(i)));
      Files.writeString(
          student.resolve(file), BEGINNERS.get(file).formatted("Number" + "s".repeat(i)));
    }
    StringBuilder tests = new StringBuilder("compare: {match: values}\ntests:\n");
    for (int i = 1; i <= TESTS; i++) {
      tests.append(
          "  t%s: {input: \"%s\", answer: %s}\n".formatted(i, (i + "\\n").repeat(5), 5 * i));
    }
    Path problem = Files.createDirectories(work.resolve("total"));
    List<Timed> both = new ArrayList<>();
    for (boolean console : List.of(false, true)) {
      Files.writeString(problem.resolve("problem.yaml"), "console: " + console + "\n" + tests);
      both.add(judge(problem, students, file + console));
    }
    if (Files.readString(work.resolve("results/submissions.csv")).contains(",SKIPPED,")) {
      System.out.printf("%-28s not installed%n", "console: true, " + file);
      return;
    } else if (both.stream()
        .anyMatch(it -> !Set.copyOf(it.passed().values()).equals(Set.of(TESTS)))) {
      throw new IllegalStateException("right programs failed:\n" + both);
    }
    double typed = both.get(1).seconds();
    System.out.printf(
        "%-28s %6.2f s %6.2f times the time without%n",
        "console: true, " + file, typed, typed / both.get(0).seconds());
  }

  /** Each program gains 100 random lines, and the last student has those of the first. */
  private void lookForCopies() throws IOException, InterruptedException {
    String[] terms = "a b n 1 2 v[n] v[a] f(a,b) f(n,n) v.length -b (a+n) (b-1)".split(" ");
    double before = 0;
    for (int size : List.of(30, 300, 3000)) {
      Path students = makeClass(size);
      for (int i = 0; i < size; i++) {
        Random random = new Random(i % (size - 1));
        StringBuilder more = new StringBuilder("class More { void run(int a, int b, int n) {\n");
        for (int term = 0; term < 400; term++) {
          more.append(terms[random.nextInt(terms.length)]);
          more.append(
              term % 4 == 3 ? ";\n" : term % 4 == 0 ? '=' : "+-*/%".charAt(random.nextInt(5)));
        }
        Files.writeString(students.resolve("student%03d/More.java".formatted(i)), more + "} }");
      }
      Path csv = work.resolve("pairs.csv");
      Timed timed = time(List.of("bin/judge", "similar", "" + students, "--csv=" + csv), "none");
      if (!Files.readAllLines(csv)
          .get(1)
          .startsWith("student000,student%03d".formatted(size - 1))) {
        throw new IllegalStateException("the copy is not the first pair");
      }
      String ratio = before == 0 ? "" : "%.1f times the last".formatted(timed.seconds() / before);
      System.out.printf(
          "similar, %4d students %12.2f s %4d MiB %s%n",
          size, timed.seconds(), timed.peakKib() / 1024, ratio);
      before = timed.seconds();
    }
  }

  private static void requireAgreement(Timed script, Timed... others) {
    for (Timed each : others) {
      if (script.passed().size() != 30 || !each.passed().equals(script.passed())) {
        throw new IllegalStateException("they disagree:\n" + script + "\n" + each);
      }
    }
  }

  /** The same class, whose method solve is now called by a suite. */
  private void compareJUnit() throws IOException, InterruptedException {
    Path project = makeProject();
    String students = "" + makeClass(30);
    // Maven fetches its plugins and the launcher now, so that it can work offline.
    time(
        List.of(
            "mvn",
            "-Bq",
            "--file=" + project + "/pom.xml",
            "test",
            "dependency:copy",
            "-Dartifact=" + CONSOLE_LAUNCHER,
            "-DoutputDirectory=" + work,
            "-Dmdep.stripVersion"),
        "none");
    String launcher = work + "/junit-platform-console-standalone.jar";
    Timed maven = script("bench/junit-script.sh", "mvn", "" + project, students, work + "/maven");
    Timed plain =
        script("bench/junit-script.sh", launcher, "" + project, students, work + "/plain");
    Timed empty = judge(project, Path.of(students), "junit");
    Timed again = judge(project, Path.of(students), "junit");
    requireAgreement(maven, plain, empty, again);
    System.out.printf("%nWith JUnit, all three agree on all 30 students.%n%n");
    System.out.printf("%-28s %6.2f s%n", "mvn -o test", maven.seconds());
    print("javac and console launcher", plain, maven);
    print("empty cache", empty, maven);
    print("the same command again", again, maven);
  }

  /** A Maven project with a solution, and a test method for each of the problem's tests. */
  private Path makeProject() throws IOException {
    Path project = work.resolve("cuts-junit");
    var suite = new StringBuilder("import org.junit.jupiter.api.*;\nclass CutsTest {\n");
    for (Path input : lastTests(".in")) {
      String answer = Files.readString(Path.of(input.toString().replaceAll("in$", "ans")));
      String sides = Files.readString(input).strip().replace(' ', ',');
      String check =
          "Assertions.assertEquals(%s, Cuts.solve(%s));".formatted(answer.strip(), sides);
      suite.append("  @Test void at%s() { %s }\n".formatted(suite.length(), check));
    }
    Files.writeString(
        Files.createDirectories(project.resolve("src/test/java")).resolve("CutsTest.java"),
        suite + "}\n");
    Files.copy(
        makeClass(1).resolve("student000/Cuts.java"),
        Files.createDirectories(project.resolve("src/main/java")).resolve("Cuts.java"));
    Files.copy(Path.of("examples/junit-course/stack/pom.xml"), project.resolve("pom.xml"));
    return project;
  }

  private static void print(String name, Timed judge, Timed script) {
    System.out.printf(
        "%-28s %6.2f s %6.1f times as fast%n",
        name, judge.seconds(), script.seconds() / judge.seconds());
  }

  /** Cuts, with the last twenty of its generated tests, which include the largest. */
  private Path makeProblem() throws IOException {
    Path problem = Files.createDirectories(work.resolve("problems/cuts"));
    Files.copy(Path.of("problems/cuts/problem.yaml"), problem.resolve("problem.yaml"));
    Path tests = Files.createDirectories(work.resolve("testcases/cuts/generated"));
    for (Path file : lastTests(".in", ".ans")) {
      Files.copy(file, tests.resolve(file.getFileName()));
    }
    return tests;
  }

  private static List<Path> lastTests(String... endings) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("testcases/cuts/generated"))) {
      return files
          .sorted(Comparator.reverseOrder())
          .limit(2 * TESTS)
          .filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith))
          .toList();
    }
  }

  /** No two programs are the same, even as bytecode, and every fifth is wrong. */
  private Path makeClass(int size) throws IOException {
    Path folder = work.resolve("class" + size);
    for (int i = 0; i < size; i++) {
      String source =
          """
          import java.io.*;
          import java.util.*;
          import java.util.stream.*;

          public class Cuts {
            static int[][] memo = new int[%s][101];
            static int solve(int a, int b) { %s }
            public static void main(String[] args) throws IOException { %s %s }
          }
          """
              .formatted(
                  101 + i,
                  i % 5 == 4 ? WRONG_SOLVER : SOLVERS.get(i / 4 % SOLVERS.size()),
                  READERS.get(i % READERS.size()),
                  WRITERS.get(i % WRITERS.size()));
      Path student = Files.createDirectories(folder.resolve("student%03d".formatted(i)));
      Files.writeString(student.resolve("Cuts.java"), source);
    }
    return folder;
  }

  private Timed script(String... fileAndArguments) throws IOException, InterruptedException {
    Timed timed =
        time(Stream.concat(Stream.of("sh"), Stream.of(fileAndArguments)).toList(), "none");
    for (String line : Files.readAllLines(work.resolve("printed"))) {
      timed.passed().put(line.split(" ")[0], Integer.valueOf(line.split(" ")[1]));
    }
    return timed;
  }

  private Timed judge(Path problems, Path students, String cache, String... flags)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("bin/judge", "grade", "" + problems));
    command.addAll(List.of("" + students, "--out", work + "/results"));
    command.addAll(List.of(flags));
    Timed timed = time(command, cache);
    List<String> rows = Files.readAllLines(work.resolve("results/submissions.csv"));
    int passed = List.of(rows.get(0).split(",")).indexOf("passed");
    for (String row : rows.subList(1, rows.size())) {
      timed.passed().put(row.split(",")[0], Integer.valueOf(row.split(",")[passed]));
    }
    return timed;
  }

  private Timed time(List<String> command, String cache) throws IOException, InterruptedException {
    System.err.println(String.join(" ", command));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(work.resolve("printed").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("XDG_CACHE_HOME", work.resolve("cache-" + cache).toString());
    long start = System.nanoTime();
    Process process = builder.start();
    long peakKib = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      peakKib = Math.max(peakKib, peakKib(process));
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException(command + " ended with status " + process.exitValue());
    }
    return new Timed((System.nanoTime() - start) / 1e9, peakKib, new TreeMap<>());
  }

  private static long peakKib(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException justEnded) {
      return 0;
    }
  }
}
