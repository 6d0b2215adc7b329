package judge.checking;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import judge.files.TempFolder;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.Program;
import judge.language.ProgramBuilder;
import judge.model.JudgeException;
import judge.model.Submission;
import judge.sandbox.Sandbox;
import judge.sandbox.ServerPool;

/** A problem's own programs: checkers, validators, generators, graders. Each is built once. */
public final class ProblemTools {
  final Sandbox sandbox;
  final TempFolder tempFolder;
  final ServerPool servers;
  final ProgramBuilder builder;
  private final Map<String, Program> built = new ConcurrentHashMap<>();
  private final Map<String, Object> locks = new ConcurrentHashMap<>();

  public ProblemTools(
      Sandbox sandbox, TempFolder tempFolder, ServerPool servers, ProgramBuilder builder) {
    this.sandbox = sandbox;
    this.tempFolder = tempFolder;
    this.servers = servers;
    this.builder = builder;
  }

  /** A class written against the api package. */
  public ApiTool api(Submission tool) throws IOException {
    return new ApiTool(this, tool.name(), spec(tool, BuildSpec.Role.API_TOOL));
  }

  /** A program with a command line. */
  public CommandTool command(Submission tool) throws IOException {
    return new CommandTool(this, tool.name(), spec(tool, BuildSpec.Role.TOOL));
  }

  private BuildSpec spec(Submission tool, BuildSpec.Role role) throws IOException {
    try {
      return builder.specFor(tool, role);
    } catch (CompileError error) {
      throw doesNotCompile(tool.name(), error);
    }
  }

  Program program(String name, BuildSpec spec) throws IOException {
    synchronized (locks.computeIfAbsent(spec.key(), key -> new Object())) {
      Program program = built.get(spec.key());
      try {
        program = program == null ? builder.build(spec) : program;
      } catch (CompileError error) {
        throw doesNotCompile(name, error);
      }
      built.put(spec.key(), program);
      return program;
    }
  }

  private static JudgeException doesNotCompile(String name, CompileError error) {
    return new JudgeException(name + " does not compile:\n" + error.reason(), error);
  }
}
