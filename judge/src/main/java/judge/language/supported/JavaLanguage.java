package judge.language.supported;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.Diagnosis;
import judge.language.Language;
import judge.language.Program;
import judge.language.Toolchain;
import judge.language.jvm.JavacClient;
import judge.language.jvm.JvmCommands;
import judge.language.jvm.JvmDiagnostics;
import judge.language.jvm.MainClassFinder;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** Java, by the JDK that runs the judge. */
public final class JavaLanguage implements Language {
  private final JvmCommands jvmCommands;
  private final JavacClient javac;

  public JavaLanguage(JvmCommands jvmCommands, JavacClient javac) {
    this.jvmCommands = jvmCommands;
    this.javac = javac;
  }

  @Override
  public String code() {
    return "java";
  }

  @Override
  public boolean isSource(NamedFile file) {
    return file.extension().equalsIgnoreCase(".java");
  }

  @Override
  public Toolchain toolchain() {
    return jvmCommands.toolchain();
  }

  @Override
  public Sample sample() {
    return new Sample(
        "Main.java",
        "class Main { public static void main(String[] args) { System.out.println(42); } }\n");
  }

  @Override
  public String compile(BuildSpec spec, Path out) throws IOException, CompileError {
    javac.compile(spec, out);
    return MainClassFinder.find(spec, out);
  }

  @Override
  public Command command(Program program, Limits limits, Path folder, List<String> args)
      throws IOException {
    return jvmCommands.fresh(program, limits, folder).withArguments(args);
  }

  @Override
  public Optional<Diagnosis> diagnose(Program program, Limits limits, Exit exit, String errors) {
    return JvmDiagnostics.diagnose(program, limits, exit, errors);
  }
}
