/**
 * The languages that the judge runs, one file for each: its description, how it is compiled and
 * run, and its syntax.
 *
 * <pre>{@code
 * Language pascal = PascalLanguage.DESCRIPTION.factory().apply(context);
 * }</pre>
 */
package judge.language.supported;
