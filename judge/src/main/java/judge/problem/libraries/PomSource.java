package judge.problem.libraries;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import judge.files.TextDecoder;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.jspecify.annotations.Nullable;

/** A project's pom.xml, however it was saved. Maven's parser knows no external entities. */
final class PomSource extends FileModelSource {
  PomSource(Path file) {
    super(file.toFile());
  }

  /**
   * Whether the POM and its parents, as written, show that nothing has to be resolved. This spares
   * most projects the start of the resolver.
   */
  static boolean declaresNothingNeeded(BuildFile build) throws IOException {
    PomSource source = new PomSource(build.path());
    Model model;
    try {
      model = source.parse();
    } catch (XmlPullParserException e) {
      String line = e.getLineNumber() > 0 ? "line " + e.getLineNumber() + ": " : "";
      throw build.error(line + "this is not a valid POM; correct its XML");
    }
    Set<Path> seen = new HashSet<>();
    while (seen.add(source.getFile().toPath()) && !needsAny(build, model)) {
      Parent parent = model.getParent();
      if (parent == null) {
        return true;
      }
      source = source.getRelatedSource(parent.getRelativePath());
      if (source == null) {
        return false;
      }
      try {
        model = source.parse();
      } catch (XmlPullParserException e) {
        return false;
      }
      if (!Objects.equals(model.getArtifactId(), parent.getArtifactId())) {
        return false;
      }
    }
    return false;
  }

  private static boolean needsAny(BuildFile build, Model model) {
    return Stream.concat(Stream.of(model), model.getProfiles().stream())
        .flatMap(part -> part.getDependencies().stream())
        .anyMatch(
            it -> {
              String version = Objects.toString(it.getVersion(), "");
              String property = version.replaceFirst("^\\$\\{(.*)}$", "$1");
              return build.needs(
                  String.valueOf(it.getGroupId()),
                  String.valueOf(it.getArtifactId()),
                  model.getProperties().getProperty(property, version));
            });
  }

  private Model parse() throws IOException, XmlPullParserException {
    try {
      return new MavenXpp3Reader().read(new StringReader(text()), false);
    } catch (EOFException e) {
      throw new XmlPullParserException("it ends too early", null, e);
    }
  }

  /** Without the XML declaration, whose encoding no longer holds. */
  private String text() throws IOException {
    return TextDecoder.read(getFile().toPath()).replaceFirst("^(\\s*)<\\?xml\\s[^>]*>", "$1");
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return new ByteArrayInputStream(text().getBytes(UTF_8));
  }

  @Override
  public @Nullable PomSource getRelatedSource(String relativePath) {
    return !relativePath.isEmpty()
            && super.getRelatedSource(relativePath) instanceof FileModelSource related
        ? new PomSource(related.getFile().toPath())
        : null;
  }
}
