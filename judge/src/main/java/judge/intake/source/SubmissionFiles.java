package judge.intake.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import judge.model.NamedFile;

/** Gives sources the names under which they are compiled. */
public final class SubmissionFiles {
  private static final Pattern DOTS = Pattern.compile("(?<![^/])\\.{0,2}(?=/)|\\x00");

  private SubmissionFiles() {}

  /**
   * Named from the deepest folder that holds them all and that their imports allow; of two with one
   * name, the first.
   */
  public static List<NamedFile> of(List<SourceFile> sources) {
    String root = rootOf(sources);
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

  private static String rootOf(List<SourceFile> sources) {
    UploadedFile first = sources.get(0).upload();
    int shared = sources.stream().mapToInt(it -> it.upload().sharedFolders(first)).min().orElse(0);
    List<String> common = first.folders().subList(0, shared);
    int named =
        sources.stream()
            .mapToInt(it -> it.syntax().foldersNamed(it.parsed(), common))
            .max()
            .orElse(0);
    return common.stream()
        .limit(shared - named)
        .map(folder -> folder + "/")
        .collect(Collectors.joining());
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
