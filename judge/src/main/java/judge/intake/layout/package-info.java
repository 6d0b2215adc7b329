/**
 * Finds whose each file of a download is. Each course site has one layout class.
 *
 * <pre>{@code
 * List<Layout.OwnedFile> owned = LayoutDetector.read(download, problemNames, tempFolder).owned();
 * }</pre>
 */
package judge.intake.layout;
