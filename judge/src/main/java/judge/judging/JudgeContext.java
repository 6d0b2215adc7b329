package judge.judging;

import java.io.IOException;
import java.util.Optional;
import judge.checking.ProblemTools;
import judge.files.TempFolder;
import judge.language.ProgramBuilder;
import judge.language.jvm.SpareJvms;
import judge.model.BadInputException;
import judge.model.Limits;
import judge.sandbox.Sandbox;
import judge.sandbox.ServerPool;
import judge.store.Store;
import org.slf4j.LoggerFactory;

/** What all the jobs of one judge share. */
public record JudgeContext(
    JudgeOptions options,
    TempFolder tempFolder,
    Sandbox sandbox,
    ProgramBuilder builder,
    ProblemTools tools,
    CorePermits cores,
    SpareJvms spares,
    Optional<Store> cache)
    implements AutoCloseable {
  private static final String SIZE_VARIABLE = "JUDGE_CACHE_MIB";

  static JudgeContext open(JudgeOptions options, CorePermits cores) throws IOException {
    long cacheBytes = cacheBytes();
    TempFolder tempFolder = TempFolder.create();
    try {
      Sandbox sandbox = openSandbox(options, tempFolder);
      Optional<Store> cache =
          options.cache().map(folder -> new Store(folder.resolve("store"), cacheBytes));
      Store compiled = cache.orElse(new Store(tempFolder.newPath("store"), cacheBytes));
      ServerPool servers = new ServerPool(sandbox, tempFolder);
      ProgramBuilder builder =
          new ProgramBuilder(sandbox, tempFolder, servers, compiled, options.pypy());
      ProblemTools tools = new ProblemTools(sandbox, tempFolder, servers, builder);
      return new JudgeContext(
          options, tempFolder, sandbox, builder, tools, cores, new SpareJvms(), cache);
    } catch (IOException | RuntimeException e) {
      tempFolder.close();
      throw e;
    }
  }

  private static Sandbox openSandbox(JudgeOptions options, TempFolder tempFolder)
      throws IOException {
    boolean wanted = options.confinement() != JudgeOptions.Confinement.OFF;
    Sandbox sandbox = Sandbox.open(tempFolder, wanted);
    if (wanted && !sandbox.isConfined()) {
      String reason = "the sandbox is not available: " + sandbox.support().obstacle().orElse("");
      if (options.confinement() == JudgeOptions.Confinement.REQUIRED) {
        sandbox.close();
        throw new BadInputException(
            reason + ". If you trust these programs with all your files, add --no-sandbox");
      }
      LoggerFactory.getLogger(Judge.class)
          .warn("{}. The problem's own programs run unconfined.", reason);
    }
    return sandbox;
  }

  private static long cacheBytes() {
    String mib = System.getenv().getOrDefault(SIZE_VARIABLE, "1024");
    if (!mib.matches("[1-9][0-9]{0,7}")) {
      throw new BadInputException(SIZE_VARIABLE + " must be a number of MiB, not \"" + mib + "\"");
    }
    return Long.parseLong(mib) * Limits.MIB;
  }

  @Override
  public void close() {
    sandbox.close();
    tempFolder.close();
  }
}
