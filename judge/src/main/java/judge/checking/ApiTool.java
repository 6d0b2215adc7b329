package judge.checking;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import judge.files.BoundedRead;
import judge.guest.ToolServer;
import judge.language.BuildSpec;
import judge.language.Program;
import judge.model.JudgeException;
import judge.model.Limits;
import judge.sandbox.JvmServer;
import judge.sandbox.ProcessLimits;
import judge.sandbox.ServerPool;

/** A checker, validator or generator written against the api, kept loaded in a confined JVM. */
public final class ApiTool {
  private static final long MIB = Limits.MIB;
  private static final ProcessLimits PROCESS_LIMITS =
      new ProcessLimits(10_000, 15_000, 2048 * MIB, 256 * MIB, 8 * MIB, 2048 * MIB);

  private final ProblemTools tools;
  private final String name;
  private final BuildSpec spec;

  /**
   * Where a generator's draws come from: first the given ones, each lowered to fit its range, then
   * random ones from the seed, none above the cap.
   */
  public record DrawSource(List<Long> given, long seed, long cap) {
    public DrawSource {
      given = List.copyOf(given);
    }
  }

  ApiTool(ProblemTools tools, String name, BuildSpec spec) {
    this.tools = tools;
    this.name = name;
    this.spec = spec;
  }

  String key() {
    return spec.key();
  }

  /** Why the output is wrong, if it is. The files must be in the temporary folder. */
  Optional<String> check(Path input, Path output, Path answer) throws IOException {
    return use(it -> ask(it, List.of(ToolServer.CHECK, "" + input, "" + output, "" + answer)));
  }

  /** Why the input, which must be in the temporary folder, is invalid, if it is. */
  public Optional<String> validate(Path input) throws IOException {
    return use(server -> ask(server, List.of(ToolServer.VALIDATE, input.toString())));
  }

  /** Writes one input to {@code target}, and returns the draws that made it. */
  public List<Long> generate(List<String> args, DrawSource source, Path target) throws IOException {
    return use(
        server -> {
          Path input = server.folder().resolve("input");
          Path given = server.folder().resolve("given");
          Path used = server.folder().resolve("used");
          ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * source.given().size());
          source.given().forEach(bytes::putLong);
          Files.write(given, bytes.array());
          List<String> request =
              new ArrayList<>(List.of(ToolServer.GENERATE, "" + input, "" + given, "" + used));
          request.addAll(List.of("" + source.seed(), "" + source.cap()));
          request.addAll(args);
          ask(server, request);
          Files.move(input, target, StandardCopyOption.REPLACE_EXISTING);
          List<Long> draws = new ArrayList<>();
          for (var in = ByteBuffer.wrap(Files.readAllBytes(used)); in.remaining() >= Long.BYTES; ) {
            draws.add(in.getLong());
          }
          return draws;
        });
  }

  private <T> T use(ServerPool.Exchange<T> exchange) throws IOException {
    Program program = tools.program(name, spec);
    return tools.servers.use(
        spec.key(),
        folder ->
            tools
                .builder
                .jvmCommands()
                .toolServer(program, folder, PROCESS_LIMITS)
                .reading(List.of(tools.tempFolder.root())),
        exchange);
  }

  private Optional<String> ask(ServerPool.PooledServer server, List<String> request)
      throws IOException {
    JvmServer.Reply reply = server.ask(request);
    if (reply.is(ToolServer.ACCEPTED)) {
      return Optional.empty();
    } else if (reply.is(ToolServer.REJECTED)) {
      return Optional.of(reply.message());
    }
    String cause =
        reply.fields().isEmpty()
            ? reply.exit().describe() + " " + BoundedRead.lastLine(server.errors())
            : reply.message();
    throw new JudgeException(name + " failed: " + cause.strip());
  }
}
