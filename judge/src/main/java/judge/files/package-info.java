/**
 * Files as people really save them, and files written safely: text in any usual encoding, untrusted
 * archives, whole-or-nothing writes, and a temporary folder that cleans up after itself.
 *
 * <pre>{@code
 * try (TempFolder tempFolder = TempFolder.create()) {
 *   Path copy = tempFolder.newFolder("copy").resolve("problem.yaml");
 *   AtomicFile.write(copy, TextDecoder.read(original).getBytes(UTF_8));
 * }
 * }</pre>
 */
package judge.files;
