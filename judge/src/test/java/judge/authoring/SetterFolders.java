package judge.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.testing.Cli;

/** Sets up and inspects a setter's three folders. */
final class SetterFolders {
  private SetterFolders() {}

  /** Copies one of the project's problems, leaving out its tests. */
  static void copyWithoutTests(String problem, Path root) throws IOException {
    for (String part : List.of("problems", "solutions")) {
      Path relative = Path.of(part, problem);
      Folders.copyInto(root.resolve(relative), Folders.filesBelow(Cli.ROOT.resolve(relative)));
    }
  }

  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (NamedFile file : Folders.filesBelow(folder)) {
      contents.put(file.name(), Files.readString(file.content()));
    }
    return contents;
  }

  static void replace(Path file, String old, String replacement) throws IOException {
    String text = Files.readString(file);
    if (!text.contains(old)) {
      throw new AssertionError(file + " does not contain " + old);
    }
    Files.writeString(file, text.replace(old, replacement));
  }
}
