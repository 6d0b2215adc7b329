package judge.guest;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Loads a folder's classes anew, so that their static fields start afresh. */
final class FolderClassLoader extends ClassLoader {
  private final String folder;

  FolderClassLoader(String folder) {
    super(ClassLoader.getSystemClassLoader());
    this.folder = folder;
  }

  /** Looks in the folder first, as a failed search of the parent is slow. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    File file = new File(folder, name.replace('.', '/') + ".class");
    if (name.startsWith("java.") || name.startsWith("judge.") || !file.isFile()) {
      return super.loadClass(name, resolve);
    }
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException unreadable) {
      throw new ClassNotFoundException(name, unreadable);
    }
  }
}
