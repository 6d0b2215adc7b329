package judge.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import judge.files.Folders;
import judge.guest.CompilerServer;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.sandbox.Exit;
import judge.sandbox.JvmServer;
import judge.sandbox.ProcessLimits;
import judge.sandbox.Sandbox;
import judge.sandbox.ServerPool;

/** Compiles Java in a warm, confined JVM. */
final class Javac {
  private static final long MIB = Limits.MIB;
  private static final ProcessLimits PROCESS_LIMITS =
      new ProcessLimits(15_000, 30_000, 768 * MIB, 16 * MIB, MIB, 64 * MIB);

  /** A second compiler costs a second to warm up, so it is started only when the first is stuck. */
  private static final int PATIENCE_SECONDS = 3;

  private final Sandbox sandbox;
  private final ServerPool servers;
  private final Jvms jvms;
  private final Semaphore turn = new Semaphore(1, true);

  /** The server's reply, and what it printed if it died instead. */
  private record Attempt(JvmServer.Reply reply, String errors) {}

  Javac(Sandbox sandbox, ServerPool servers, Jvms jvms) {
    this.sandbox = sandbox;
    this.servers = servers;
    this.jvms = jvms;
  }

  void compile(Recipe recipe, Path out) throws IOException, CompileError {
    Attempt attempt = attempt(recipe, out);
    if (attempt.reply().fields().isEmpty() && attempt.reply().exit().stop() != Exit.Stop.CPU) {
      attempt = attempt(recipe, out); // It may have died of something other than this source.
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
    throw Compilers.failure(
        reply.exit(), PROCESS_LIMITS, reply.exit().started() ? log : attempt.errors());
  }

  private Attempt attempt(Recipe recipe, Path out) throws IOException {
    boolean myTurn;
    try {
      myTurn = turn.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    try {
      return servers.use(
          "javac",
          folder -> jvms.compilerServer(folder, PROCESS_LIMITS),
          server -> ask(server, recipe, out));
    } finally {
      turn.release(myTurn ? 1 : 0);
    }
  }

  private Attempt ask(ServerPool.PooledServer server, Recipe recipe, Path out) throws IOException {
    Folders.empty(server.folder());
    Path sources = Files.createDirectory(server.folder().resolve("sources"));
    Path classes = Files.createDirectory(server.folder().resolve("classes"));
    recipe.copyAsText(sources);
    String classPath =
        recipe.role() == Recipe.Role.API_TOOL ? sandbox.guestClasses().toString() : "";
    List<String> request =
        new ArrayList<>(List.of(classes.toString(), classPath, sources.toString()));
    recipe.sources().stream()
        // IDEs add this file, and it would turn the program into a module.
        .filter(source -> !source.baseName().equals("module-info.java"))
        .map(NamedFile::name)
        .forEach(request::add);
    JvmServer.Reply reply = server.ask(request);
    if (reply.is(CompilerServer.COMPILED)) {
      Folders.copyInto(out, Folders.filesBelow(classes));
    }
    return new Attempt(reply, reply.fields().isEmpty() ? server.errors() : "");
  }
}
