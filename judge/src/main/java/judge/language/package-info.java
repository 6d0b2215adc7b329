/**
 * Recognises, compiles and launches programs. {@link judge.language.supported.Languages} lists the
 * languages. Compilers run confined, and their results are cached.
 *
 * <pre>{@code
 * BuildSpec spec = builder.specFor(submission, problem);
 * try (Program program = builder.build(spec)) {
 *   Exit exit = sandbox.run(program.command(limits, folder, List.of()));
 * }
 * }</pre>
 */
package judge.language;
