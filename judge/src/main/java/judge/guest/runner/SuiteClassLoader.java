package judge.guest.runner;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Set;

/** Loads the tests and the student's code, which come after JUnit and so cannot replace it. */
final class SuiteClassLoader extends URLClassLoader {
  /** What stack frames call this loader. */
  static final String NAME = "suite";

  private final Set<String> testClasses;

  SuiteClassLoader(Path classes, Set<String> testClasses) throws MalformedURLException {
    super(NAME, new URL[] {classes.toUri().toURL()}, ClassLoader.getSystemClassLoader());
    this.testClasses = testClasses;
  }

  boolean holdsTests(Class<?> type) {
    return testClasses.contains(type.getName());
  }
}
