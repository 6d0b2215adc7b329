/**
 * Runs one command under limits and reports what it used. The work is done by the supervisor, a
 * small C program in src/main/c, started through Commons Exec.
 *
 * <pre>{@code
 * Exit exit = sandbox.run(Command.of(argv, folder, limits).reading(runtime).withInput(test));
 * }</pre>
 */
package judge.sandbox;
