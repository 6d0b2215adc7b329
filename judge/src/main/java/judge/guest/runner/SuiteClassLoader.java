package judge.guest.runner;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Set;

/** Loads the tests and the student's code, which come after JUnit and so cannot replace it. */
final class SuiteClassLoader extends URLClassLoader {
  private final Set<String> testClasses;

  SuiteClassLoader(Path classes, Set<String> testClasses) throws MalformedURLException {
    super("suite", new URL[] {classes.toUri().toURL()}, ClassLoader.getSystemClassLoader());
    this.testClasses = testClasses;
  }

  /** Whether it is a class of tests, or one from which such a class inherits. */
  boolean holdsTests(Class<?> type) {
    for (String name : testClasses) {
      Class<?> ofTests = findLoadedClass(name);
      if (ofTests != null && type.isAssignableFrom(ofTests)) {
        return true;
      }
    }
    return testClasses.contains(type.getName());
  }
}
