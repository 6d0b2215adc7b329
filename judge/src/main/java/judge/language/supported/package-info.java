/**
 * The languages that the judge runs, one file for each: its description, how it is compiled and
 * run, and its syntax. {@link judge.language.supported.Languages} lists them.
 *
 * <pre>{@code
 * Language pascal = PascalLanguage.DESCRIPTION.factory().apply(context);
 * }</pre>
 */
package judge.language.supported;
