package judge.judging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import judge.files.BoundedRead;
import judge.language.CompileError;
import judge.language.Language;
import judge.language.Program;
import judge.language.UnavailableException;
import judge.model.BadInputException;
import judge.model.Limits;
import judge.sandbox.Command;
import judge.sandbox.Exit;
import judge.sandbox.ProcessLimits;
import judge.sandbox.Sandbox;

/** Finds out what works on this machine by really trying it. */
public final class Checkup {
  private static final long MIB = Limits.MIB;
  private static final ProcessLimits TIGHT =
      new ProcessLimits(300, 500, 64 * MIB, 8 * MIB, MIB, 4 * MIB);
  private static final Limits ROOMY = new Limits(10_000, 256 * MIB, MIB);

  private final Workshop workshop;

  /** One thing tried, with its version or with what is wrong. */
  public record Finding(String name, boolean works, String detail) {}

  /** A misdeed that the supervisor can attempt, and how the sandbox should end it. */
  private record Attempt(String protection, String verb, Object target, Exit.Stop stop) {}

  Checkup(Workshop workshop) {
    this.workshop = workshop;
  }

  public Finding sandbox() {
    Sandbox.Support support = workshop.sandbox().support();
    return new Finding(
        "sandbox",
        support.obstacle().isEmpty(),
        support.obstacle().orElse("seccomp and Landlock ABI " + support.landlockAbi()));
  }

  /** Compiles and runs a small program in each language. */
  public List<Finding> languages() throws IOException {
    List<Finding> findings = new ArrayList<>();
    for (Language language : workshop.builder().languages()) {
      try {
        findings.add(runSample(language));
      } catch (UnavailableException | BadInputException | CompileError e) {
        findings.add(new Finding(language.code(), false, Failures.describe(e)));
      }
    }
    return findings;
  }

  private Finding runSample(Language language) throws IOException, CompileError {
    try (Program program = workshop.builder().build(workshop.builder().sampleSpec(language))) {
      Path output = workshop.tempFolder().newPath("output");
      Command command = program.command(ROOMY, workshop.tempFolder().newFolder("work"), List.of());
      Exit exit = workshop.sandbox().run(command.withOutput(output));
      boolean works = exit.exitedWith(0) && BoundedRead.text(output, 100).strip().equals("42");
      String trouble = works ? "" : ", but its programs do not run: " + exit.describe();
      return new Finding(language.code(), works, language.toolchain().version() + trouble);
    }
  }

  /** Attempts each misdeed in the sandbox, against a file of its own and this very process. */
  public List<Finding> protections() throws IOException {
    Optional<Path> supervisor = workshop.sandbox().support().supervisor();
    if (supervisor.isEmpty()) {
      return List.of();
    }
    Path secret = Files.writeString(workshop.tempFolder().newPath("secret"), "42");
    long judge = ProcessHandle.current().pid();
    Exit.Stop refused = Exit.Stop.NONE;
    List<Attempt> attempts =
        List.of(
            new Attempt("reading other files", "read", secret, refused),
            new Attempt("changing other files", "write", secret, refused),
            new Attempt("changing modes", "chmod", secret, refused),
            new Attempt("reading other processes", "read", "/proc/" + judge + "/cmdline", refused),
            new Attempt("signalling other processes", "signal", judge, refused),
            new Attempt("opening sockets", "socket", "-", refused),
            new Attempt("seeing the environment", "variable", "PATH", refused),
            new Attempt("too many processes", "processes", ProcessLimits.TASKS + 10, refused),
            new Attempt("too much disk", "disk", 8, Exit.Stop.DISK),
            new Attempt("too much output", "output", 2, Exit.Stop.OUTPUT),
            new Attempt("too much memory", "memory", 96, Exit.Stop.MEMORY),
            new Attempt("too much CPU time", "cpu", 2, Exit.Stop.CPU),
            new Attempt("sleeping", "sleep", 2, Exit.Stop.WALL));
    // If even this fails, a refusal below would prove nothing.
    Exit control = run(supervisor.get(), new Attempt("", "nothing", "-", refused));
    if (!control.exitedWith(0)) {
      return List.of(new Finding("running a program", false, control.describe()));
    }
    List<Finding> findings = new ArrayList<>();
    for (Attempt attempt : attempts) {
      Exit exit = run(supervisor.get(), attempt);
      boolean works =
          attempt.stop() == refused ? exit.exitedWith(1) : exit.stop() == attempt.stop();
      String how = attempt.stop() == refused ? "refused" : "stopped";
      findings.add(new Finding(attempt.protection(), works, works ? how : "not " + how));
    }
    return findings;
  }

  private Exit run(Path supervisor, Attempt attempt) throws IOException {
    List<String> argv = List.of("" + supervisor, "attempt", attempt.verb(), "" + attempt.target());
    ProcessLimits roomy = new ProcessLimits(10_000, 10_000, 1024 * MIB, 8 * MIB, MIB, MIB);
    ProcessLimits processLimits = attempt.stop() == Exit.Stop.NONE ? roomy : TIGHT;
    Command command = Command.of(argv, workshop.tempFolder().newFolder("work"), processLimits);
    boolean timed = attempt.stop() == Exit.Stop.CPU || attempt.stop() == Exit.Stop.WALL;
    return workshop
        .sandbox()
        .run((timed ? command : command.withTime(10_000, 10_000)).reading(List.of(supervisor)));
  }
}
