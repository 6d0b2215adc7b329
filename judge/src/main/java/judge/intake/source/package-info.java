/**
 * Opens what one student handed in, tells sources from other files, and finds which sources need
 * which.
 *
 * <pre>{@code
 * AttemptFiles files = AttemptFiles.of(UploadLister.inFolder(folder), tempFolder);
 * List<SourceFile> sources = files.sources();
 * }</pre>
 */
package judge.intake.source;
