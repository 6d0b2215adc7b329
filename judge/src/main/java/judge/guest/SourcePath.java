package judge.guest;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** As javac's -sourcepath, but a type is found in the file that declares it, whatever its name. */
final class SourcePath extends ForwardingJavaFileManager<JavaFileManager> {
  private final List<SourceText> types;

  /** {@code types} has an entry for each top-level type. */
  SourcePath(JavaFileManager files, List<SourceText> types) {
    super(files);
    this.types = types;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.SOURCE_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    return types.stream()
        .filter(type -> type.packageName().equals(packageName))
        .map(JavaFileObject.class::cast)
        .toList();
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof SourceText source
        ? source.type()
        : super.inferBinaryName(location, file);
  }
}
