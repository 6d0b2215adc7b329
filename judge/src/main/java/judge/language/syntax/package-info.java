/**
 * How to read a source without compiling it: just far enough to find where programs start, and
 * which files need which. Each language implements {@link judge.language.syntax.SourceSyntax}.
 *
 * <pre>{@code
 * boolean startable = new ParsedSource(file, text, syntax).outline().mains() > 0;
 * }</pre>
 */
package judge.language.syntax;
