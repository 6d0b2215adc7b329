package judge.language.jvm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.files.Folders;
import judge.guest.CompilerServer;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.CompilerRunner;
import judge.model.Limits;
import judge.sandbox.Exit;
import judge.sandbox.JvmServer;
import judge.sandbox.ProcessLimits;
import judge.sandbox.Sandbox;
import judge.sandbox.ServerPool;

/** Compiles Java in a warm, confined JVM. */
public final class JavacClient {
  private static final long MIB = Limits.MIB;
  private static final ProcessLimits PROCESS_LIMITS =
      new ProcessLimits(15_000, 30_000, 768 * MIB, 16 * MIB, MIB, 64 * MIB);

  private final Sandbox sandbox;
  private final ServerPool servers;
  private final JvmCommands jvmCommands;
  private final CompilerTurn turn = new CompilerTurn();

  /**
   * One file of a compilation.
   *
   * @param className in place of the file's name, for a compact source; or ""
   * @param typesOnDemand none if it must be compiled; else it is, only if one of these is needed
   */
  public record Unit(String file, String className, List<String> typesOnDemand) {}

  /** The server's reply, and what it printed if it died instead. */
  private record Attempt(JvmServer.Reply reply, String errors) {}

  public JavacClient(Sandbox sandbox, ServerPool servers, JvmCommands jvmCommands) {
    this.sandbox = sandbox;
    this.servers = servers;
    this.jvmCommands = jvmCommands;
  }

  public void compile(BuildSpec spec, List<Unit> units, Path out) throws IOException, CompileError {
    Attempt attempt = attempt(spec, units, out);
    if (attempt.reply().fields().isEmpty() && attempt.reply().exit().stop() != Exit.Stop.CPU) {
      attempt = attempt(spec, units, out); // It may have died of something other than this source.
    }
    JvmServer.Reply reply = attempt.reply();
    if (reply.is(CompilerServer.COMPILED)) {
      return;
    }
    String log = reply.message();
    if (reply.fields().isEmpty()) {
      log =
          attempt.errors().contains("OutOfMemoryError")
              ? "compiling needed more memory than the limit of 512 MiB"
              : "the compiler crashed on this source";
    } else if (log.contains("java.lang.StackOverflowError\n\tat ")) {
      log = "the source is nested too deeply for the compiler's stack limit";
    }
    throw CompilerRunner.failure(
        reply.exit(), PROCESS_LIMITS, reply.exit().started() ? log : attempt.errors());
  }

  private Attempt attempt(BuildSpec spec, List<Unit> units, Path out) throws IOException {
    return turn.take(
        () ->
            servers.use(
                "javac",
                folder -> jvmCommands.compilerServer(folder, PROCESS_LIMITS),
                server -> ask(server, spec, units, out)));
  }

  private Attempt ask(ServerPool.PooledServer server, BuildSpec spec, List<Unit> units, Path out)
      throws IOException {
    Folders.empty(server.folder());
    Path sources = Files.createDirectory(server.folder().resolve("sources"));
    Path classes = Files.createDirectory(server.folder().resolve("classes"));
    spec.copyAsText(sources);
    String classPath =
        spec.role() == BuildSpec.Role.API_TOOL ? sandbox.guestClasses().toString() : "";
    List<String> request =
        new ArrayList<>(List.of(classes.toString(), classPath, sources.toString()));
    units.forEach(
        it ->
            request.addAll(
                List.of(it.file(), it.className(), String.join(" ", it.typesOnDemand()))));
    JvmServer.Reply reply = server.ask(request);
    if (reply.is(CompilerServer.COMPILED)) {
      Folders.copyInto(out, Folders.filesBelow(classes));
    }
    return new Attempt(reply, reply.fields().isEmpty() ? server.errors() : "");
  }
}
