package judge.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import judge.testing.Cli;
import judge.testing.FolderWriter;
import judge.testing.RunningProcess;

/** A teacher's folder with a small problem, and senders and workers that each have their own. */
final class TeacherAndWorkers implements AutoCloseable {
  final Cli teacher;
  final FolderWriter files;
  private final Path folder;
  private final String broker;
  private final List<RunningProcess> started = new ArrayList<>();

  TeacherAndWorkers(Path folder, String broker) throws IOException {
    this.folder = folder;
    this.broker = broker;
    files = new FolderWriter(Files.createDirectory(folder.resolve("teacher")));
    teacher = new Cli(files.folder()).with("TMPDIR", folder);
    files
        .file("problems/twice/problem.yaml", "limits:\n  time_limit: 30\n")
        .test("testcases/twice/official/one", 21, 42);
  }

  /** Writes a right solution that sleeps first, and returns its file's name. */
  String solution(String name, double seconds) {
    String text = "import time # %s\ntime.sleep(%s)\nprint(2 * int(input()))\n";
    files.file(name + ".py", text.formatted(name, seconds));
    return name + ".py";
  }

  /** Starts {@code judge run} on the problem, writing {@code report}. */
  RunningProcess send(String report, Object... args) throws IOException {
    var fixed = Stream.of("run", "problems/twice", "--broker", broker, "--csv", report);
    return start(teacher.command(Stream.concat(fixed, Stream.of(args)).toArray()));
  }

  /** The submission and verdict of each row of a report. */
  List<String> verdicts(String report) throws IOException {
    return Files.readAllLines(files.folder().resolve(report)).stream()
        .skip(1)
        .map(row -> row.split(",", -1))
        .map(cells -> cells[0] + " " + cells[2])
        .toList();
  }

  RunningProcess worker(Object... args) throws IOException {
    return start(workerCommand(args));
  }

  ProcessBuilder workerCommand(Object... args) throws IOException {
    Path home = Files.createTempDirectory(folder, "worker");
    return new Cli(home)
        .with("JUDGE_BROKER", broker)
        .with("TMPDIR", home)
        .command(Stream.concat(Stream.of("worker"), Stream.of(args)).toArray());
  }

  /** The same command from a build with these properties, on a PATH that has no compiler. */
  ProcessBuilder ofAnotherBuild(ProcessBuilder command, String properties) throws IOException {
    Path classes = Files.createTempDirectory(folder, "build");
    new FolderWriter(classes).file("judge/version.properties", properties);
    List<String> words = new ArrayList<>(command.command());
    words.set(0, "judge.cli.Main");
    words.addAll(
        0,
        List.of(
            System.getProperty("java.home") + "/bin/java",
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            classes + ":" + Cli.ROOT.resolve("judge/target/judge.jar")));
    command.environment().put("PATH", classes.toString());
    return command.command(words);
  }

  RunningProcess start(ProcessBuilder command) throws IOException {
    RunningProcess running = RunningProcess.start(command, folder);
    started.add(running);
    return running;
  }

  String allSaid() {
    return String.join("", started.stream().map(RunningProcess::said).toList());
  }

  /** Asks each process to stop, so that it clears up after itself. */
  @Override
  public void close() {
    started.forEach(running -> running.process().destroy());
    started.forEach(RunningProcess::finish);
  }
}
