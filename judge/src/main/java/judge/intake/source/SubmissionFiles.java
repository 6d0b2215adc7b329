package judge.intake.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import judge.model.NamedFile;

/** Gives sources the names under which they are compiled. */
public final class SubmissionFiles {
  private static final Pattern DOTS = Pattern.compile("(?<![^/])\\.{0,2}(?=/)|\\x00");

  private SubmissionFiles() {}

  /** Named from the deepest folder that holds them all; of two with one name, the first. */
  public static List<NamedFile> of(List<SourceFile> sources) {
    String root = sources.get(0).upload().folder();
    for (SourceFile source : sources) {
      while (!source.upload().name().startsWith(root)) {
        root = root.substring(0, root.lastIndexOf('/', root.length() - 2) + 1);
      }
    }
    Map<String, Path> contents = new LinkedHashMap<>();
    for (SourceFile source : sources) {
      // A course site's prefix can hide a name such as "..", which is no name for a folder.
      String name = DOTS.matcher(source.upload().name().substring(root.length())).replaceAll("_");
      contents.putIfAbsent(name, source.content());
    }
    List<NamedFile> files = new ArrayList<>();
    contents.forEach(
        (name, content) -> files.add(new NamedFile(clearOf(contents.keySet(), name), content)));
    return files;
  }

  /** An archive can hold both A.java and A.java/B.java, but a disk cannot. */
  private static String clearOf(Set<String> files, String name) {
    StringBuilder clear = new StringBuilder();
    for (int at = 0; at < name.length(); at++) {
      boolean taken = name.charAt(at) == '/' && files.contains(name.substring(0, at));
      clear.append(taken ? "_" : "").append(name.charAt(at));
    }
    return clear.toString();
  }
}
