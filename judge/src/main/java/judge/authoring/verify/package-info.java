/**
 * The checks that a problem must pass before it is set: inputs, answers, checker, plan, duplicates,
 * solutions and time limit. {@code generate} and {@code import} make some of them too.
 *
 * <pre>{@code
 * boolean sound = !Verification.of(loaded, judge, judge::judgeAll, tempFolder).failed();
 * }</pre>
 */
package judge.authoring.verify;
