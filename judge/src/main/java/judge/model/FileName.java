package judge.model;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The parts of a relative path that has {@code /} between them. */
public interface FileName {
  /** The whole path. */
  String name();

  /** The folders that lead to it, with a final {@code /}, or "". */
  default String folder() {
    return name().substring(0, name().lastIndexOf('/') + 1);
  }

  /** Outermost first. */
  default List<String> folders() {
    return folder().isEmpty() ? List.of() : List.of(folder().split("/"));
  }

  /** How many of their outermost folders the two have in common. */
  default int sharedFolders(FileName other) {
    List<String> ours = folders();
    List<String> theirs = other.folders();
    int shared = 0;
    while (shared < Math.min(ours.size(), theirs.size())
        && ours.get(shared).equals(theirs.get(shared))) {
      shared++;
    }
    return shared;
  }

  /** The name without its folders. */
  default String baseName() {
    return name().substring(name().lastIndexOf('/') + 1);
  }

  /** The base name without its extension. */
  default String stem() {
    return baseName().substring(0, baseName().length() - extension().length());
  }

  /** The extension with its dot, in its own letter case, or "". */
  default String extension() {
    int dot = baseName().lastIndexOf('.');
    return dot <= 0 ? "" : baseName().substring(dot);
  }

  /** A dot with nothing after it is no extension either. */
  default boolean lacksExtension() {
    return extension().length() <= 1;
  }

  /** Whether its extension, in any letter case, is among these lower-case ones. */
  default boolean hasExtension(Collection<String> extensions) {
    return extensions.contains(extension().toLowerCase(Locale.ROOT));
  }

  default boolean hasExtension(String... extensions) {
    return hasExtension(List.of(extensions));
  }
}
