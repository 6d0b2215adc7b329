package judge.guest;

import java.net.URI;
import java.net.URISyntaxException;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** A source as javac reads it. */
final class SourceText extends SimpleJavaFileObject {
  private final String name;
  private final String text;
  private final String type;

  /**
   * Makes a source that messages call {@code name}.
   *
   * @param className what a compact source's class is called, or "" for any other source
   * @param type the full name of the type for which it is on the source path, or ""
   */
  SourceText(String name, String className, String text, String type) throws URISyntaxException {
    super(
        new URI("source", null, "/" + (className.isEmpty() ? name : className + ".java"), null),
        Kind.SOURCE);
    this.name = name;
    this.text = text;
    this.type = type;
  }

  String type() {
    return type;
  }

  String packageName() {
    return type.substring(0, Math.max(0, type.lastIndexOf('.')));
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
