package judge.intake.source;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import judge.files.Archive;
import judge.files.Folders;
import judge.files.TempFolder;
import judge.files.UnpackBudget;
import judge.language.RelatedFiles;
import judge.language.supported.Languages;
import judge.model.BadInputException;
import judge.model.FileName;

/** Lists what a folder or an archive holds, following no link. */
public final class UploadLister {
  private static final int DEEPEST_FOLDER = 100;
  private static final int LARGEST_ARCHIVE_MIB = 1 << 10;

  /** For a file of an unknown kind, which is unpacked only in case a source includes it. */
  private static final int INCLUDED_MIB = 1;

  /** No program includes one of these. */
  private static final List<String> NEVER_INCLUDED =
      Stream.concat(
              Languages.related(RelatedFiles::compiled),
              Stream.of(
                  ".pdf .docx .pptx .xlsx .png .jpg .jpeg .gif .mp3 .mp4 .wav .dll .so .html .xml .json .md"
                      .split(" ")))
          .toList();

  private UploadLister() {}

  public static List<UploadedFile> inFolder(Path folder) throws IOException {
    List<UploadedFile> uploads = new ArrayList<>();
    collect(folder, "", 0, uploads);
    return uploads;
  }

  /**
   * Sorted by name.
   *
   * @param alsoWanted the files to unpack besides sources, small texts and archives
   * @throws BadInputException with the bare cause, if the archive cannot be opened
   */
  public static List<UploadedFile> inArchive(
      Path archive, UnpackBudget budget, Predicate<FileName> alsoWanted, TempFolder tempFolder)
      throws IOException {
    Path folder = tempFolder.newFolder("upload");
    try {
      return Archive.extract(archive, folder, budget, name -> largestMib(name, alsoWanted)).stream()
          .map(entry -> uploadOf(entry, alsoWanted))
          .sorted(Comparator.comparing(UploadedFile::name))
          .toList();
    } catch (BadInputException refused) {
      Folders.delete(folder);
      throw refused;
    }
  }

  /** As {@link #inArchive}, for an archive that was itself handed in. */
  public static List<UploadedFile> inside(
      UploadedFile archive,
      UnpackBudget budget,
      Predicate<FileName> alsoWanted,
      TempFolder tempFolder)
      throws IOException {
    Path content = archive.content().orElseThrow(() -> new BadInputException(archive.fault()));
    return inArchive(content, budget, alsoWanted, tempFolder).stream()
        .map(
            it ->
                new UploadedFile(
                    archive.origin() + "/" + it.name(),
                    it.name(),
                    it.content(),
                    it.fault(),
                    it.guessedNameEncoding().or(archive::guessedNameEncoding)))
        .toList();
  }

  private static UploadedFile uploadOf(Archive.Entry entry, Predicate<FileName> alsoWanted) {
    boolean harmless = entry.isTooLarge() && largestMib(entry.name(), alsoWanted) == INCLUDED_MIB;
    return new UploadedFile(
        entry.name(),
        entry.name(),
        entry.content(),
        harmless ? "" : entry.fault(),
        entry.guessedNameEncoding());
  }

  /** Nothing reads a PDF or a video, so it stays in its archive. */
  private static int largestMib(String name, Predicate<FileName> alsoWanted) {
    UploadedFile file = new UploadedFile(name, name, Optional.empty(), "");
    if (IgnoredFiles.isToolFile(file) || IgnoredFiles.isBuiltJar(file)) {
      return 0;
    } else if (Archive.hasArchiveName(name) || alsoWanted.test(file)) {
      return LARGEST_ARCHIVE_MIB;
    }
    if (SourceFile.isSource(file) || file.lacksExtension() || file.hasExtension(".txt", ".csv")) {
      return AttemptFiles.SOURCE_MIB;
    }
    return file.hasExtension(NEVER_INCLUDED) ? 0 : INCLUDED_MIB;
  }

  private static void collect(Path folder, String prefix, int depth, List<UploadedFile> uploads)
      throws IOException {
    for (Path path : Folders.list(folder)) {
      String base = Normalizer.normalize(String.valueOf(path.getFileName()), Normalizer.Form.NFC);
      String name = prefix + base;
      try {
        var attributes = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
        if (!attributes.isDirectory() && !attributes.isRegularFile()) {
          uploads.add(faulty(name, "it is a link or a device, not a file"));
        } else if (attributes.isRegularFile() && Files.isReadable(path)) {
          uploads.add(new UploadedFile(name, name, Optional.of(path), ""));
        } else if (attributes.isRegularFile()) {
          uploads.add(faulty(name, "there is no permission to read it"));
        } else if (depth == DEEPEST_FOLDER) {
          uploads.add(faulty(name, "it lies more than " + DEEPEST_FOLDER + " folders deep"));
        } else {
          UploadedFile inner = new UploadedFile(name + "/", name + "/", Optional.empty(), "");
          uploads.add(inner);
          if (!IgnoredFiles.holdsNoWork(inner)) {
            collect(path, inner.name(), depth + 1, uploads);
          }
        }
      } catch (IOException unreadable) {
        uploads.add(faulty(name, "it cannot be read"));
      }
    }
  }

  private static UploadedFile faulty(String name, String fault) {
    return new UploadedFile(name, name, Optional.empty(), fault);
  }
}
