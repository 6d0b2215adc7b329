/**
 * A whole class, from the download to the reports. This is where intake, judging, the roster and
 * the reports meet.
 *
 * <pre>{@code
 * ClassResult graded = new ClassGrading(request, runners, warnings).grade(tempFolder);
 * }</pre>
 */
package judge.grading;
