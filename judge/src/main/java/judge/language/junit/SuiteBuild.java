package judge.language.junit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import judge.files.Folders;
import judge.guest.compiler.Lack;
import judge.guest.compiler.SuiteFault;
import judge.model.NamedFile;
import judge.model.Suite;

/**
 * A student's code and a suite, compiled. Closing it deletes its folder.
 *
 * @param folder the classes and resources
 * @param data the files for the working folder
 * @param ownErrors javac's first errors in the student's files, which were then left out
 * @param replacedTypes the file of each of the student's classes that gave way to another's
 * @param doubtfulMeans what the student's code uses that could serve to forge a result
 */
public record SuiteBuild(
    Path folder,
    SuiteLibraries libraries,
    List<NamedFile> data,
    List<SuiteFault> faults,
    List<String> ownErrors,
    Map<String, String> replacedTypes,
    Set<String> doubtfulMeans)
    implements AutoCloseable {

  /** Why this test did not compile, if it did not. */
  public Optional<Lack> lackOf(Suite.Address test) {
    return faults.stream().filter(it -> costs(it, test)).map(SuiteFault::lack).findFirst();
  }

  private static boolean costs(SuiteFault fault, Suite.Address test) {
    if (fault.method().equals(SuiteFault.WHOLE_CLASS)) {
      return Stream.of(test.root(), test.className(), test.declaringClass())
          .anyMatch(it -> it.equals(fault.className()) || it.startsWith(fault.className() + "$"));
    }
    return fault.className().equals(test.declaringClass()) && fault.method().equals(test.method());
  }

  @Override
  public void close() throws IOException {
    Folders.delete(folder);
  }
}
