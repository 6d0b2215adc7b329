/**
 * What people hand in becomes submissions: one file, folder or archive, or a course site's download
 * of a whole class. Whatever is left out gets a {@link judge.model.Notice}.
 *
 * <pre>{@code
 * Submission one = Submissions.read("homework.zip", problem, tempFolder);
 * Intake intake = Intake.read("class.zip", problems, tempFolder);
 * List<Intake.Work> work = intake.assign(problems, runner::judgeAll);
 * }</pre>
 */
package judge.intake;
