package judge.guest.compiler;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import judge.intake.matching.ProblemMatch.Kind;

/** Keeps compiled classes in memory, where later compilations find them after the libraries. */
final class ClassFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, Compiled> classes = new TreeMap<>();

  private static final class Compiled extends SimpleJavaFileObject {
    private final String className;
    private final SourceUnit.Part part;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Compiled(String className, SourceUnit.Part part) {
      super(
          URI.create("class:/" + Integer.toHexString(className.hashCode()) + ".class"), Kind.CLASS);
      this.className = className;
      this.part = part;
    }

    @Override
    public OutputStream openOutputStream() {
      return bytes;
    }

    @Override
    public InputStream openInputStream() {
      return new ByteArrayInputStream(bytes.toByteArray());
    }
  }

  ClassFiles(JavaFileManager libraries) {
    super(libraries);
  }

  /** Whether a library, JUnit or the JDK has this class. */
  boolean isInALibrary(String className) {
    try {
      return super.getJavaFileForInput(
                  StandardLocation.CLASS_PATH, className, JavaFileObject.Kind.CLASS)
              != null
          || ClassLoader.getPlatformClassLoader()
                  .getResource(className.replace('.', '/') + ".class")
              != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a library brings a test engine that is not JUnit's own, as jqwik does. */
  boolean hasFurtherEngine() throws IOException {
    try (URLClassLoader libraries = (URLClassLoader) getClassLoader(StandardLocation.CLASS_PATH)) {
      for (URL list :
          Collections.list(
              libraries.findResources("META-INF/services/org.junit.platform.engine.TestEngine"))) {
        try (InputStream in = list.openStream()) {
          if (new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .anyMatch(it -> !it.matches("\\s*(#.*|org\\.junit\\..*)?"))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  boolean has(String className) {
    return classes.containsKey(className);
  }

  /** Drops what a compilation wrote before it failed. */
  void forget(Set<SourceUnit.Part> parts) {
    classes.values().removeIf(it -> parts.contains(it.part));
  }

  /** Writes each class below the folder of its part. */
  void writeTo(Path folder) throws IOException {
    for (Compiled compiled : classes.values()) {
      String name = compiled.className.replace('.', '/') + ".class";
      Path file = folder.resolve(compiled.part.folder()).resolve(name);
      Files.createDirectories(file.getParent());
      Files.write(file, compiled.bytes.toByteArray());
    }
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    Compiled compiled = new Compiled(className, ((SourceUnit) sibling).part);
    classes.put(className, compiled);
    return compiled;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.CLASS_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> files = new ArrayList<>();
    super.list(location, packageName, Set.of(JavaFileObject.Kind.CLASS), recurse)
        .forEach(files::add);
    for (Compiled compiled : classes.values()) {
      if (TypeNames.packageOf(compiled.className).equals(packageName)) {
        files.add(compiled);
      }
    }
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof Compiled compiled
        ? compiled.className
        : super.inferBinaryName(location, file);
  }
}
