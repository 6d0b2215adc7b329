/**
 * What a problem setter does before a problem is set: start it from a template, and generate or
 * import its tests.
 *
 * <pre>{@code
 * TestGenerator.Report report = new TestGenerator(judge.authoringSteps(), loaded, tempFolder).rewrite();
 * }</pre>
 */
package judge.authoring;
