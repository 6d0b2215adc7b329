package judge.guest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.api.Draws;
import judge.api.InputGenerator;
import judge.api.InputValidator;
import judge.api.OutputChecker;
import judge.api.Rejection;
import judge.api.Tokens;

/** Copies this package and the api out of the judge, to be the class path of other JVMs. */
public final class GuestClasses {
  private GuestClasses() {}

  public static void copyTo(Path folder) throws IOException {
    List<Class<?>> classes =
        List.of(
            Launcher.class,
            ProgramStarter.class,
            FolderClassLoader.class,
            ClassPreloader.class,
            RequestChannel.class,
            WarmRunner.class,
            TypedInput.class,
            CompilerServer.class,
            SourcePath.class,
            SourceText.class,
            ToolServer.class,
            PortableSupervisor.class,
            Draws.class,
            InputGenerator.class,
            InputValidator.class,
            OutputChecker.class,
            Rejection.class,
            Tokens.class);
    Files.createDirectories(folder.resolve("judge/guest"));
    Files.createDirectories(folder.resolve("judge/api"));
    for (Class<?> outer : classes) {
      for (Class<?> type : outer.getNestMembers()) {
        String file = type.getName().replace('.', '/') + ".class";
        try (InputStream in = type.getResourceAsStream("/" + file)) {
          Files.copy(in, folder.resolve(file));
        }
      }
    }
  }
}
