package judge.model;

import java.util.List;
import java.util.Map;

/**
 * A teacher's JUnit tests, with all that they need.
 *
 * @param openFiles as much of {@code files} as the visible tests need, and students may see
 * @param given sources and data that take the place of a student's copies
 * @param expectedTypes the top-level classes of the teacher's solution or starter code
 * @param allTypesKnown whether those are a solution's, and so all that the tests can need
 * @param addresses by each test's name
 */
public record Suite(
    TestSources files,
    TestSources openFiles,
    List<NamedFile> given,
    List<NamedFile> libraries,
    List<String> expectedTypes,
    boolean allTypesKnown,
    Map<String, Address> addresses) {

  public Suite {
    given = List.copyOf(given);
    libraries = List.copyOf(libraries);
    expectedTypes = List.copyOf(expectedTypes);
    addresses = Map.copyOf(addresses);
  }

  /**
   * The tests' own files.
   *
   * @param resources for the class path
   * @param data for the working folder
   */
  public record TestSources(
      List<NamedFile> sources, List<NamedFile> resources, List<NamedFile> data) {
    public static final TestSources NONE = new TestSources(List.of(), List.of(), List.of());

    public TestSources {
      sources = List.copyOf(sources);
      resources = List.copyOf(resources);
      data = List.copyOf(data);
    }
  }

  /**
   * Where JUnit finds a test.
   *
   * @param root {@code className}, or the class in which that is nested
   * @param declaringClass differs from {@code className} if the method is inherited
   * @param caseId one case of a parameterised or dynamic method, or "" for the whole method
   */
  public record Address(
      String root, String className, String declaringClass, String method, String caseId) {
    public Address withCase(String other) {
      return new Address(root, className, declaringClass, method, other);
    }
  }

  /** A suite whose tests are yet to be listed. */
  public static Suite unlisted(
      TestSources files, List<NamedFile> given, List<NamedFile> libraries) {
    return new Suite(files, TestSources.NONE, given, libraries, List.of(), false, Map.of());
  }

  public Suite withTests(Map<String, Address> other, TestSources open) {
    return new Suite(files, open, given, libraries, expectedTypes, allTypesKnown, other);
  }

  Suite openPart() {
    return new Suite(
        openFiles, openFiles, given, libraries, expectedTypes, allTypesKnown, addresses);
  }

  public Suite expecting(List<String> types, boolean allKnown) {
    return new Suite(files, openFiles, given, libraries, types, allKnown, addresses);
  }

  public Address addressOf(TestCase test) {
    Address address = addresses.get(test.name());
    if (address == null) {
      throw new JudgeException("the suite has no test " + test.name());
    }
    return address;
  }
}
