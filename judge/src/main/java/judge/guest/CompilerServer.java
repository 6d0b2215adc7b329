package judge.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Keeps javac warm. A request gives the folder for the classes, a class path or "", the folder of
 * the sources, and three fields for each: its name; a name for its class, if it is a compact source
 * that needs one; and "" if it must be compiled, or else its types, for javac to take if it needs
 * them. The reply is "compiled", or "refused" and javac's messages.
 */
public final class CompilerServer {
  public static final String COMPILED = "compiled";

  private static final int LONGEST_MESSAGE = 8000;
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-g", "-nowarn", "-Xlint:none", "-Xmaxerrs", "5");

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
      List<SourceText> sources = new ArrayList<>();
      List<SourceText> onSourcePath = new ArrayList<>();
      for (int at = 3; at < job.size(); at += 3) {
        String text = Files.readString(Path.of(job.get(2), job.get(at)));
        for (String type : job.get(at + 2).split(" ", -1)) {
          (type.isEmpty() ? sources : onSourcePath)
              .add(new SourceText(job.get(at), job.get(at + 1), text, type));
        }
      }
      StringWriter log = new StringWriter();
      boolean compiled =
          javac
              .getTask(log, new SourcePath(files, onSourcePath), null, options, null, sources)
              .call();
      String messages = log.toString();
      requests.reply(
          compiled ? COMPILED : "refused",
          messages.substring(0, Math.min(messages.length(), LONGEST_MESSAGE)));
    }
  }
}
