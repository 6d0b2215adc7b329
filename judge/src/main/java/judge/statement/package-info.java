/**
 * A problem's statement becomes HTML that can run no script and load nothing from elsewhere, with
 * its formulas marked for the browser to set. PDFs and office documents stay the files that they
 * are.
 *
 * <pre>{@code
 * List<ProblemStatement> statements = StatementReader.readAll(loaded.folder());
 * }</pre>
 */
package judge.statement;
