/**
 * The languages that the judge runs, one file for each.
 *
 * <pre>{@code
 * Language pascal = new PascalLanguage(compilers);
 * }</pre>
 */
package judge.language.supported;
