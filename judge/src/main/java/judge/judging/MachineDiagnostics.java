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
import judge.language.SharedLibraries;
import judge.language.UnavailableException;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.model.Limits;
import judge.sandbox.Command;
import judge.sandbox.Exit;
import judge.sandbox.ProcessLimits;
import judge.sandbox.Sandbox;

/** Finds out what works on this machine by really trying it. */
public final class MachineDiagnostics {
  private static final long MIB = Limits.MIB;
  private static final ProcessLimits TIGHT =
      new ProcessLimits(300, 500, 64 * MIB, 8 * MIB, MIB, 4 * MIB);
  private static final Limits ROOMY = new Limits(10_000, 256 * MIB, MIB);

  private final JudgeContext context;

  /** One thing tried, with its version or with what is wrong. */
  public record Finding(String name, boolean works, String detail) {}

  /** A forbidden act that the supervisor can attempt, and how the sandbox should end it. */
  private record Violation(String protection, String verb, Object target, Exit.Stop stop) {}

  MachineDiagnostics(JudgeContext context) {
    this.context = context;
  }

  public Finding sandbox() {
    Sandbox.Support support = context.sandbox().support();
    return new Finding(
        "sandbox",
        support.obstacle().isEmpty(),
        support.obstacle().orElse("seccomp and Landlock ABI " + support.landlockAbi()));
  }

  /** Compiles and runs a small program in each language. */
  public List<Finding> languages() throws IOException {
    List<Finding> findings = new ArrayList<>();
    for (Language language : context.builder().languages()) {
      try {
        findings.add(runSample(language));
      } catch (UnavailableException | BadInputException | CompileError e) {
        findings.add(new Finding(language.code(), false, ErrorMessages.describe(e)));
      }
    }
    return findings;
  }

  private Finding runSample(Language language) throws IOException, CompileError {
    try (Program program = context.builder().build(context.builder().sampleSpec(language))) {
      Path output = context.tempFolder().newPath("output");
      Command command = program.command(ROOMY, context.tempFolder().newFolder("work"), List.of());
      Exit exit = context.sandbox().run(command.withOutput(output));
      boolean works = exit.exitedWith(0) && BoundedRead.text(output, 100).strip().equals("42");
      String trouble = works ? "" : ", but its programs do not run: " + exit.describe();
      return new Finding(language.code(), works, language.toolchain().version() + trouble);
    }
  }

  /** Attempts each violation in the sandbox, against a file of its own and this very process. */
  public List<Finding> protections() throws IOException {
    Optional<Path> supervisor = context.sandbox().support().supervisor();
    if (supervisor.isEmpty()) {
      return List.of();
    }
    Path secret = Files.writeString(context.tempFolder().newPath("secret"), "42");
    long judge = ProcessHandle.current().pid();
    Exit.Stop refused = Exit.Stop.NONE;
    List<Violation> violations =
        List.of(
            new Violation("reading other files", "read", secret, refused),
            new Violation("changing other files", "write", secret, refused),
            new Violation("changing modes", "chmod", secret, refused),
            new Violation(
                "reading other processes", "read", "/proc/" + judge + "/cmdline", refused),
            new Violation("signalling other processes", "signal", judge, refused),
            new Violation("opening sockets", "socket", "-", refused),
            new Violation("seeing the environment", "variable", "PATH", refused),
            new Violation("too many processes", "processes", ProcessLimits.TASKS + 10, refused),
            new Violation("too much disk", "disk", 8, Exit.Stop.DISK),
            new Violation("too much output", "output", 2, Exit.Stop.OUTPUT),
            new Violation("too much memory", "memory", 96, Exit.Stop.MEMORY),
            new Violation("too much CPU time", "cpu", 2, Exit.Stop.CPU),
            new Violation("sleeping", "sleep", 2, Exit.Stop.WALL));
    // If even this fails, a refusal below would prove nothing.
    Exit control = run(supervisor.get(), new Violation("", "nothing", "-", refused));
    if (!control.exitedWith(0)) {
      return List.of(new Finding("running a program", false, control.describe()));
    }
    List<Finding> findings = new ArrayList<>();
    for (Violation violation : violations) {
      Exit exit = run(supervisor.get(), violation);
      boolean works =
          violation.stop() == refused ? exit.exitedWith(1) : exit.stop() == violation.stop();
      String how = violation.stop() == refused ? "refused" : "stopped";
      findings.add(new Finding(violation.protection(), works, works ? how : "not " + how));
    }
    return findings;
  }

  private Exit run(Path supervisor, Violation violation) throws IOException {
    List<String> argv =
        List.of("" + supervisor, "attempt", violation.verb(), "" + violation.target());
    ProcessLimits roomy = new ProcessLimits(10_000, 10_000, 1024 * MIB, 8 * MIB, MIB, MIB);
    ProcessLimits processLimits = violation.stop() == Exit.Stop.NONE ? roomy : TIGHT;
    Command command = Command.of(argv, context.tempFolder().newFolder("work"), processLimits);
    boolean timed = violation.stop() == Exit.Stop.CPU || violation.stop() == Exit.Stop.WALL;
    return context
        .sandbox()
        .run(
            (timed ? command : command.withTime(10_000, 10_000))
                .reading(List.of(supervisor))
                .reading(SharedLibraries.neededBy(supervisor, List.of())));
  }
}
