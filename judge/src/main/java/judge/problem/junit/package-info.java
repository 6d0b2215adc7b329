/**
 * Reads a problem that is tested with JUnit, in our own layout or as a Maven or Gradle project, and
 * makes its tests from what the compiler lists.
 *
 * <pre>{@code
 * SuiteDraft draft = SuiteReader.ofProject(home, yaml, tempFolder);
 * List<TestCase> tests = SuiteTests.ofMethods(listing, draft).withSettings().cases();
 * }</pre>
 */
package judge.problem.junit;
