/**
 * What Java needs beyond one file: the command line of each JVM, the warm compiler, finding the
 * main class, and deciding from bytecode which programs may use the warm JVM.
 *
 * <pre>{@code
 * Optional<String> obstacle = WarmEligibility.prepare(program, classes);
 * Command warm = jvmCommands.warm(program, classes, limits, folder);
 * }</pre>
 */
package judge.language.jvm;
