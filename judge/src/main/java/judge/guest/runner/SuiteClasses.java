package judge.guest.runner;

import java.lang.reflect.Proxy;
import java.net.URL;
import java.util.Set;

/**
 * Tells apart the classes of the class path. The tests and the student's code are its one folder,
 * which comes after the jars and so cannot replace JUnit.
 */
final class SuiteClasses {
  private static volatile Set<String> namesOfTests = Set.of();

  private SuiteClasses() {}

  static void setTests(Set<String> names) {
    namesOfTests = Set.copyOf(names);
  }

  /** Whether a class is the tests', the student's or a given one. */
  static boolean isInFolder(String className) {
    URL file = SuiteClasses.class.getResource("/" + className.replace('.', '/') + ".class");
    return file != null && file.getProtocol().equals("file");
  }

  /** False of all in a library's second copy of the class path, where the tests are unknown. */
  static boolean isInFolderAndHoldsNoTests(Class<?> type) {
    return !namesOfTests.isEmpty()
        && isInFolder(type.getNestHost().getName())
        && namesOfTests.stream().noneMatch(name -> inheritsFrom(name, type));
  }

  /** A proxy, an annotation's instance or a mock has no file, and only hands its calls on. */
  static boolean isProxyOrMock(Class<?> type) {
    return Proxy.isProxyClass(type) || type.getName().contains("$MockitoMock$");
  }

  private static boolean inheritsFrom(String name, Class<?> type) {
    try {
      return type.isAssignableFrom(Class.forName(name, false, type.getClassLoader()));
    } catch (ClassNotFoundException | LinkageError notCompiled) {
      return false;
    }
  }
}
