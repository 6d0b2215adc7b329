/**
 * Decides which of a student's programs answers which problem: by names, and failing that by the
 * samples. Every program that is not chosen gets a notice.
 *
 * <pre>{@code
 * StudentJobs jobs = ProgramSelector.select(uploads, findings, problems);
 * }</pre>
 */
package judge.intake.matching;
