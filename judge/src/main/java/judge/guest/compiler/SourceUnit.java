package judge.guest.compiler;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import judge.intake.matching.ProblemMatch.Kind;

/** A source whose text can be edited between compilations. Its lines keep their numbers. */
final class SourceUnit extends SimpleJavaFileObject {
  final Part part;

  /** Types that it must not use, by simple name, as each could be taken for another so named. */
  final Map<String, Lack> absentTypes = new HashMap<>();

  private final String name;
  private String text;

  /** Whose a source is. Each part has a folder of its name, in lower case. */
  enum Part {
    OWN,
    GIVEN,
    TESTS;

    String folder() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Puts {@code replacement} in place of the characters from {@code start} to {@code end}. */
  record Edit(int start, int end, String replacement) {}

  SourceUnit(Part part, String name, String text) throws URISyntaxException {
    super(new URI("source", null, "/" + part.folder() + "/" + name, null), Kind.SOURCE);
    this.part = part;
    this.name = name;
    this.text = text;
  }

  String text() {
    return text;
  }

  /** An edit that lies within another is dropped. */
  void apply(List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(Comparator.comparingInt(Edit::start).thenComparingInt(it -> -it.end()));
    StringBuilder edited = new StringBuilder();
    int done = 0;
    for (Edit edit : sorted) {
      if (edit.start() >= done) {
        edited.append(text, done, edit.start()).append(edit.replacement());
        edited.append(text.substring(edit.start(), edit.end()).replaceAll("[^\n]+", ""));
        done = edit.end();
      }
    }
    text = edited.append(text, done, text.length()).toString();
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
