package judge.intake.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import judge.files.Archive;
import judge.files.TempFolder;
import judge.files.UnpackBudget;
import judge.language.RelatedFiles;
import judge.language.supported.Languages;
import judge.model.BadInputException;
import judge.model.Limits;
import judge.model.Notice;

/** One student's files, with their archives opened, sorted into sources and the rest. */
public final class AttemptFiles {
  private static final int UNPACKED_MIB = 256;
  private static final int UNPACKED_ENTRIES = 20_000;
  private static final int DEEPEST_ARCHIVE = 4;
  static final int SOURCE_MIB = 8;
  private static final int SOURCE_FILES = 2_000;
  private static final int LONGEST_NAME = 255;

  private static final int NAMED_IN_A_NOTICE = 8;

  private static final List<String> COMPILED = Languages.related(RelatedFiles::compiled).toList();
  private static final Set<String> CLOSED_ARCHIVES = Set.of(".rar", ".7z", ".xz", ".zst");

  private final UnpackBudget budget = budget();
  private final TempFolder tempFolder;
  private final List<UploadedFile> files = new ArrayList<>();
  private final List<SourceFile> sources = new ArrayList<>();
  private final List<UploadedFile> others = new ArrayList<>();
  private final List<UploadedFile> ignored = new ArrayList<>();
  private final List<UploadedFile> attachments = new ArrayList<>();
  private final List<Notice> faults = new ArrayList<>();
  private final List<Notice> remarks = new ArrayList<>();

  private AttemptFiles(TempFolder tempFolder) {
    this.tempFolder = tempFolder;
  }

  /** What one student's archives may unpack to. */
  public static UnpackBudget budget() {
    return new UnpackBudget(UNPACKED_MIB, UNPACKED_ENTRIES);
  }

  public static AttemptFiles of(List<UploadedFile> uploads, TempFolder tempFolder)
      throws IOException {
    AttemptFiles attemptFiles = new AttemptFiles(tempFolder);
    for (UploadedFile upload : uploads) {
      attemptFiles.add(upload, 0);
    }
    attemptFiles.readSources();
    return attemptFiles;
  }

  /** Sorted by name. */
  public List<SourceFile> sources() {
    return sources;
  }

  /** The files that are no sources, but that a program might use: libraries and data. */
  public List<UploadedFile> attachments() {
    return attachments;
  }

  /** What could not be read, and may have held an answer. */
  public List<Notice> faults() {
    return faults;
  }

  /** Files that are not source code, and may have been meant as an answer. */
  public List<Notice> nonSources() {
    List<Notice> notices = new ArrayList<>();
    for (UploadedFile file : others.subList(0, Math.min(others.size(), NAMED_IN_A_NOTICE))) {
      notices.add(file.warning("not graded: " + reasonAgainst(file)));
    }
    if (others.size() > NAMED_IN_A_NOTICE) {
      List<UploadedFile> rest = others.subList(NAMED_IN_A_NOTICE, others.size());
      notices.add(new Notice("", "not graded, being no source code: " + list(rest), true));
    }
    return notices;
  }

  /** In place of {@link #nonSources}, for a project, in which such files are nothing unusual. */
  public List<Notice> nonSourcesInBrief() {
    return others.isEmpty()
        ? List.of()
        : List.of(new Notice("", "not used, as only sources are: " + list(others), false));
  }

  /** What was renamed, or left out as certainly no answer and not {@code used} after all. */
  public List<Notice> remarks(Predicate<UploadedFile> used) {
    List<Notice> notices = new ArrayList<>(remarks);
    List<UploadedFile> leftOut = ignored.stream().filter(used.negate()).toList();
    if (!leftOut.isEmpty()) {
      notices.add(
          new Notice("", "left out as system, project or test files: " + list(leftOut), false));
    }
    return notices;
  }

  /** The first few names, and how many more there are. */
  public static String list(List<UploadedFile> uploads) {
    var named = uploads.stream().limit(NAMED_IN_A_NOTICE).map(UploadedFile::name).toList();
    int more = uploads.size() - named.size();
    return String.join(", ", named) + (more > 0 ? " and " + more + " more" : "");
  }

  private static String reasonAgainst(UploadedFile file) {
    if (file.hasExtension(COMPILED)) {
      return "it is a compiled program, not source code";
    } else if (file.baseName().startsWith("onlinetext") || file.baseName().equals("text.html")) {
      return "it is text typed into the course site, not a source file";
    } else if (file.hasExtension(".pdf")) {
      return "it is a PDF, not source code";
    }
    return "it is not source code";
  }

  private void add(UploadedFile upload, int depth) throws IOException {
    boolean readableSource = SourceFile.isSource(upload) && upload.content().isPresent();
    if (IgnoredFiles.isToolFile(upload)
        || (IgnoredFiles.isInToolsPlace(upload) && !readableSource)) {
      ignored.add(upload);
    } else if (IgnoredFiles.isBuiltJar(upload)) {
      ignored.add(upload);
      attachments.add(upload);
    } else if (!upload.fault().isEmpty()) {
      faults.add(upload.warning("not read: " + upload.fault()));
    } else if (upload.isFolder()) {
      return;
    } else if (IgnoredFiles.isProjectFile(upload)) {
      ignored.add(upload);
      attachments.add(upload);
    } else if (hasOverlongName(upload)) {
      faults.add(upload.warning("not read: its name is too long for a file"));
    } else if (upload.hasExtension(CLOSED_ARCHIVES)) {
      faults.add(
          upload.warning("not opened: only zip, tar, tar.gz and tar.bz2 archives can be read"));
    } else if (Archive.hasArchiveName(upload.name())) {
      if (upload.hasExtension(".jar")) {
        attachments.add(upload);
      }
      open(upload, depth);
    } else {
      files.add(upload);
    }
  }

  private static boolean hasOverlongName(UploadedFile file) {
    return file.name().length() > Archive.LONGEST_PATH
        || Stream.of(file.name().split("/"))
            .anyMatch(it -> it.getBytes(UTF_8).length > LONGEST_NAME);
  }

  private void open(UploadedFile archive, int depth) throws IOException {
    if (depth == DEEPEST_ARCHIVE) {
      faults.add(archive.warning("not opened: it lies inside " + depth + " other archives"));
      return;
    }
    List<UploadedFile> members;
    try {
      members = UploadLister.inside(archive, budget, file -> false, tempFolder);
    } catch (BadInputException refused) {
      faults.add(archive.warning("not opened: " + refused.getMessage()));
      return;
    }
    if (members.stream().allMatch(UploadedFile::isFolder)) {
      faults.add(archive.warning("not graded: the archive holds no files"));
    }
    for (UploadedFile member : members) {
      add(member.named(archive.name() + "/" + member.name()), depth + 1);
    }
  }

  private void readSources() throws IOException {
    List<UploadedFile> named = files.stream().filter(SourceFile::isSource).toList();
    List<SourceFile> all = read(named);
    for (SourceFile source : all) {
      sources.add(source.from(IgnoredFiles.originOf(source, all)));
    }
    List<UploadedFile> rest = files.stream().filter(file -> !SourceFile.isSource(file)).toList();
    List<UploadedFile> own =
        sources.stream().filter(it -> !it.isSetAside()).map(SourceFile::upload).toList();
    sources.stream().filter(SourceFile::isSetAside).map(SourceFile::upload).forEach(ignored::add);
    List<UploadedFile> misnamed = new ArrayList<>();
    for (UploadedFile file : rest) {
      Optional<UploadedFile> source = MisnamedSources.renamed(file, own);
      if (source.isPresent()) {
        misnamed.add(source.get());
        remarks.add(file.remark("read as " + source.get().baseName()));
      } else {
        (isCompiledFromASource(file) ? ignored : others).add(file);
        attachments.add(file);
      }
    }
    sources.addAll(read(misnamed));
    for (SourceFile included : IncludedFiles.of(sources, attachments)) {
      sources.add(included);
      Stream.of(attachments, others, ignored).forEach(list -> list.remove(included.upload()));
    }
    sources.sort(Comparator.comparing(source -> source.upload().name()));
  }

  private boolean isCompiledFromASource(UploadedFile file) {
    String unit = file.stem().split("\\$", -1)[0];
    return file.hasExtension(COMPILED)
        && sources.stream()
            .anyMatch(it -> it.upload().stem().equals(unit) || it.topLevelNames().contains(unit));
  }

  /** Smallest first, so that one huge file costs only itself. */
  private List<SourceFile> read(List<UploadedFile> uploads) throws IOException {
    record Sized(UploadedFile file, long bytes) {}
    List<Sized> sized = new ArrayList<>();
    for (UploadedFile file : uploads) {
      sized.add(new Sized(file, Files.size(file.content().orElseThrow())));
    }
    sized.sort(Comparator.comparingLong(Sized::bytes));
    List<SourceFile> read = new ArrayList<>();
    long bytes = 0;
    for (Sized next : sized) {
      bytes += next.bytes();
      if (bytes > SOURCE_MIB * Limits.MIB || read.size() == SOURCE_FILES) {
        var left = sized.stream().skip(read.size()).map(Sized::file).toList();
        String limits = SOURCE_FILES + " files or " + SOURCE_MIB + " MiB";
        faults.add(
            next.file().warning("not read, as sources exceed " + limits + ": " + list(left)));
        break;
      }
      read.add(SourceFile.read(next.file()));
    }
    return read;
  }
}
