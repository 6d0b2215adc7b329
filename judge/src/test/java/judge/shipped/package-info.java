/**
 * Tests of the problems that come with the judge. They run the problems' own classes in this JVM,
 * so that thousands of inputs take a moment: {@code new ShippedProblem("cuts").run("CutTable", "5
 * 6")}.
 */
package judge.shipped;
