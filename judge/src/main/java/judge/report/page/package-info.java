/**
 * A class's static pages. The records here decide what a page may show; the templates in {@code
 * src/main/jte} only lay it out. They are public for those templates, not for other programs.
 *
 * <pre>{@code
 * PageWriter.write(gradedClass, out, false); // index.html, students/*.html and details/*.html
 * }</pre>
 */
package judge.report.page;
