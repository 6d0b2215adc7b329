package judge.course.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import judge.authoring.KitWriter;
import judge.course.ZipPacker;
import judge.files.AtomicFile;
import judge.files.Folders;
import judge.files.TempFolder;
import judge.files.TextDecoder;
import judge.judging.JobRunner;
import judge.model.NamedFile;
import judge.problem.LoadedProblem;
import judge.problem.files.ProblemFolder;
import judge.statement.ProblemStatement;

/** Packs what students may download of a problem. */
final class KitArchive {
  private static final Pattern HIDDEN =
      Pattern.compile(
          "(?im)<!--|<script|^\\s*\\[[^]]*]: *(#|<>)|<[a-z][^<>]*\\bhidden\\b|display *: *none");

  private KitArchive() {}

  /** What {@code judge kit} writes; for a package, its samples, attachments and PDFs. */
  static Path write(
      LoadedProblem loaded,
      List<ProblemStatement> statements,
      JobRunner runner,
      TempFolder tempFolder,
      Consumer<String> warnings)
      throws IOException {
    Path folder = tempFolder.newFolder("kit");
    if (loaded.authoringFiles().isPresent() || loaded.suiteDraft().isPresent()) {
      Set<String> leftOut = statementsWithNotes(loaded.folder());
      leftOut.forEach(
          it -> warnings.accept(it + " is left out, as it has comments or hidden parts"));
      new KitWriter(loaded, folder, leftOut).write(runner).warnings().forEach(warnings);
    } else {
      Folders.copyInto(
          folder.resolve(loaded.problem().name()), handoutsOfPackage(loaded, statements));
    }
    Path zip = tempFolder.newPath("kit");
    AtomicFile.write(zip, out -> ZipPacker.pack(Folders.filesBelow(folder), out));
    Folders.delete(folder);
    return zip;
  }

  /**
   * The page leaves out a statement's comments and hidden parts, which may be for the teacher
   * alone.
   */
  private static Set<String> statementsWithNotes(Path problem) throws IOException {
    Set<String> names = new TreeSet<>();
    for (Path file : Folders.list(problem)) {
      String name = NamedFile.of(file).name();
      if (name.matches("(?i)statement(\\.[a-z]{2})?\\.(md|html?)")
          && HIDDEN.matcher(TextDecoder.read(file)).find()) {
        names.add(name);
      }
    }
    return names;
  }

  /** None if the problem has no such folder. */
  static List<NamedFile> filesOfPackage(LoadedProblem loaded, String part) throws IOException {
    Path root = loaded.folder().toRealPath();
    return Files.isDirectory(root.resolve(part))
        ? new ProblemFolder(root, loaded.problem().name(), true, new HashSet<>())
            .files(root.resolve(part))
        : List.of();
  }

  private static List<NamedFile> handoutsOfPackage(
      LoadedProblem loaded, List<ProblemStatement> statements) throws IOException {

    List<NamedFile> files =
        new ArrayList<>(
            statements.stream()
                .filter(ProblemStatement::isPdf)
                .map(ProblemStatement::file)
                .toList());
    // An interactor's input is secret, even in a sample.
    List<String> shown =
        loaded.problem().runKind().isBatch()
            ? List.of(".in", ".ans", ".interaction")
            : List.of(".interaction");
    for (String part : List.of("attachments", "data/sample")) {
      for (NamedFile file : filesOfPackage(loaded, part)) {
        if (part.equals("attachments")
            || file.hasExtension(shown)
            || file.folder().contains(".files/")) {
          files.add(new NamedFile(part + "/" + file.name(), file.content()));
        }
      }
    }
    return files;
  }
}
