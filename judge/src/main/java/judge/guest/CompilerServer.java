package judge.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Keeps javac warm. A request gives the folder for the classes, a class path or "", the folder of
 * the sources, and their names. The reply is "compiled", or "refused" and javac's messages.
 */
public final class CompilerServer {
  public static final String COMPILED = "compiled";

  private static final int LONGEST_MESSAGE = 8000;
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-implicit:none", "-g", "-nowarn", "-Xlint:none", "-Xmaxerrs", "5");

  private CompilerServer() {}

  public static void main(String[] args) throws IOException, URISyntaxException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8);
    files.setLocation(StandardLocation.SOURCE_PATH, List.of());
    List<String> options = new ArrayList<>(OPTIONS);
    options.addAll(List.of(args));
    RequestChannel requests = new RequestChannel();
    for (List<String> job = requests.next(); !job.isEmpty(); job = requests.next()) {
      files.setLocation(StandardLocation.CLASS_OUTPUT, List.of(new File(job.get(0))));
      files.setLocation(
          StandardLocation.CLASS_PATH,
          job.get(1).isEmpty() ? List.of() : List.of(new File(job.get(1))));
      List<Source> sources = new ArrayList<>();
      for (String name : job.subList(3, job.size())) {
        sources.add(new Source(name, Files.readString(Path.of(job.get(2), name))));
      }
      StringWriter log = new StringWriter();
      boolean compiled = javac.getTask(log, files, null, options, null, sources).call();
      String messages = log.toString();
      requests.reply(
          compiled ? COMPILED : "refused",
          messages.substring(0, Math.min(messages.length(), LONGEST_MESSAGE)));
    }
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String name;
    private final String text;

    Source(String name, String text) throws URISyntaxException {
      super(new URI("source", null, "/" + name, null), Kind.SOURCE);
      this.name = name;
      this.text = text;
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** Course sites rename files, so any file may hold any public class. */
    @Override
    public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
      return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, kind);
    }
  }
}
