package judge.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code bin/judge serve} on a {@link MadeUpCourse}, with its data in the folder {@code data}. */
public final class ServerProcess implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("(?m)^http://127\\.0\\.0\\.1:\\d+/$");

  private final MadeUpCourse course;
  private final Cli cli;
  private final Map<String, String> passwords = new HashMap<>();
  private RunningProcess process;

  /** Makes the roster's accounts. */
  public ServerProcess(MadeUpCourse course) {
    this.course = course;
    // What a killed server leaves behind goes with the test's folder.
    cli =
        new Cli(course.files().folder())
            .with("TMPDIR", course.files().file("tmp/.keep", "").folder().resolve("tmp"));
    var made = cli.run("accounts", "roster.csv", "--data", "data");
    assertThat(made.out()).as(made.err()).startsWith("username,name,password\n");
    made.out()
        .lines()
        .skip(1)
        .forEach(row -> passwords.put(row.replaceFirst(",.*", ""), row.replaceFirst(".*,", "")));
  }

  public Cli cli() {
    return cli;
  }

  public ProcessBuilder command(Object... flags) {
    return cli.command(
        Stream.concat(Stream.of("serve", "problems", "--port", "0"), Stream.of(flags)).toArray());
  }

  public ServerProcess start() throws IOException {
    return start(command("--data", "data"));
  }

  public ServerProcess start(ProcessBuilder command) throws IOException {
    process = RunningProcess.start(command, course.files().folder()).await("http://");
    Path first = course.path("data/teacher-password.txt");
    if (Files.exists(first)) {
      passwords.put("teacher", Files.readString(first).strip());
    }
    return this;
  }

  public RunningProcess process() {
    return process;
  }

  public String address() {
    return ADDRESS.matcher(process.said()).results().findFirst().orElseThrow().group();
  }

  public String passwordOf(String user) {
    return passwords.get(user);
  }

  public WebClient as(String user) {
    return new WebClient(this::address).loggedIn(user, passwordOf(user));
  }

  @Override
  public void close() {
    if (process != null) {
      process.process().destroy();
      process.finish();
    }
  }
}
