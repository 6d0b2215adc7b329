package judge.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import judge.files.Archive;
import judge.files.TempFolder;
import judge.files.UnpackBudget;
import judge.model.BadInputException;
import judge.model.Limits;
import judge.model.Notice;

/** One student's files, with their archives opened, sorted into sources and the rest. */
final class Contents {
  private static final int UNPACKED_MIB = 256;
  private static final int UNPACKED_ENTRIES = 20_000;
  private static final int DEEPEST_ARCHIVE = 4;
  static final int SOURCE_MIB = 8;
  private static final int SOURCE_FILES = 2_000;
  private static final int LONGEST_NAME = 255;
  private static final int LONGEST_PATH = 1_000;
  private static final int NAMED_IN_A_NOTICE = 8;

  private static final Set<String> COMPILED = Set.of("class", "exe", "o", "obj", "pyc", "ppu");
  private static final Set<String> CLOSED_ARCHIVES = Set.of("rar", "7z", "xz", "zst");

  private final UnpackBudget budget = allowance();
  private final TempFolder tempFolder;
  private final List<Upload> files = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<Upload> others = new ArrayList<>();
  private final List<Upload> clutter = new ArrayList<>();
  private final List<Notice> faults = new ArrayList<>();
  private final List<Notice> remarks = new ArrayList<>();

  private Contents(TempFolder tempFolder) {
    this.tempFolder = tempFolder;
  }

  /** What one student's archives may unpack to. */
  static UnpackBudget allowance() {
    return new UnpackBudget(UNPACKED_MIB, UNPACKED_ENTRIES);
  }

  static Contents of(List<Upload> uploads, TempFolder tempFolder) throws IOException {
    Contents contents = new Contents(tempFolder);
    for (Upload upload : uploads) {
      contents.add(upload, 0);
    }
    contents.readSources();
    return contents;
  }

  /** Sorted by name. */
  List<Source> sources() {
    return sources;
  }

  /** What could not be read, and may have held an answer. */
  List<Notice> faults() {
    return faults;
  }

  /** Files that are not source code, and may have been meant as an answer. */
  List<Notice> strangers() {
    List<Notice> notices = new ArrayList<>();
    for (Upload file : others.subList(0, Math.min(others.size(), NAMED_IN_A_NOTICE))) {
      notices.add(file.warning("not graded: " + reasonAgainst(file)));
    }
    if (others.size() > NAMED_IN_A_NOTICE) {
      List<Upload> rest = others.subList(NAMED_IN_A_NOTICE, others.size());
      notices.add(new Notice("", "not graded, being no source code: " + list(rest), true));
    }
    return notices;
  }

  /** What was renamed, or left out as certainly no answer. */
  List<Notice> remarks() {
    List<Notice> notices = new ArrayList<>(remarks);
    if (!clutter.isEmpty()) {
      notices.add(
          new Notice("", "left out as system, project or test files: " + list(clutter), false));
    }
    return notices;
  }

  /** The first few names, and how many more there are. */
  static String list(List<Upload> uploads) {
    var named = uploads.stream().limit(NAMED_IN_A_NOTICE).map(Upload::name).toList();
    int more = uploads.size() - named.size();
    return String.join(", ", named) + (more > 0 ? " and " + more + " more" : "");
  }

  private static String reasonAgainst(Upload file) {
    if (COMPILED.contains(file.extension())) {
      return "it is a compiled program, and its source was not handed in";
    } else if (file.baseName().startsWith("onlinetext") || file.baseName().equals("text.html")) {
      return "it is text typed into the course site, not a source file";
    } else if (file.extension().equals("pdf")) {
      return "it is a PDF, not source code";
    }
    return "it is not source code";
  }

  private void add(Upload upload, int depth) throws IOException {
    if (Clutter.isIn(upload) || Clutter.isBuiltJar(upload)) {
      clutter.add(upload);
    } else if (!upload.fault().isEmpty()) {
      faults.add(upload.warning("not read: " + upload.fault()));
    } else if (upload.isFolder()) {
      return;
    } else if (Clutter.isProjectFile(upload)) {
      clutter.add(upload);
    } else if (hasOverlongName(upload)) {
      faults.add(upload.warning("not read: its name is too long for a file"));
    } else if (CLOSED_ARCHIVES.contains(upload.extension())) {
      faults.add(upload.warning("not opened: only zip, tar and tar.gz archives can be read"));
    } else if (Archive.hasArchiveName(upload.name())) {
      open(upload, depth);
    } else {
      files.add(upload);
    }
  }

  private static boolean hasOverlongName(Upload file) {
    return file.name().length() > LONGEST_PATH
        || Stream.of(file.name().split("/"))
            .anyMatch(it -> it.getBytes(UTF_8).length > LONGEST_NAME);
  }

  private void open(Upload archive, int depth) throws IOException {
    if (depth == DEEPEST_ARCHIVE) {
      faults.add(archive.warning("not opened: it lies inside " + depth + " other archives"));
      return;
    }
    List<Upload> members;
    try {
      members = Uploads.inside(archive, budget, tempFolder);
    } catch (BadInputException refused) {
      faults.add(archive.warning("not opened: " + refused.getMessage()));
      return;
    }
    if (members.stream().allMatch(Upload::isFolder)) {
      faults.add(archive.warning("not graded: the archive holds no files"));
    }
    for (Upload member : members) {
      add(member.named(archive.name() + "/" + member.name()), depth + 1);
    }
  }

  private void readSources() throws IOException {
    List<Upload> named = files.stream().filter(file -> Dialect.of(file).isPresent()).toList();
    List<Source> all = read(named);
    for (Source source : all) {
      boolean made = Clutter.isBuildOutput(source, all) || Clutter.isUnitTest(source, all);
      if (made) {
        clutter.add(source.upload());
      } else {
        sources.add(source);
      }
    }
    List<Upload> rest = files.stream().filter(file -> Dialect.of(file).isEmpty()).toList();
    List<Upload> disguised = new ArrayList<>();
    for (Upload file : rest) {
      Optional<Upload> source = Disguise.seeThrough(file, named);
      if (source.isPresent()) {
        disguised.add(source.get());
        remarks.add(file.remark("read as " + source.get().baseName()));
      } else {
        (isCompiledFromASource(file) ? clutter : others).add(file);
      }
    }
    sources.addAll(read(disguised));
    sources.sort(Comparator.comparing(source -> source.upload().name()));
  }

  private boolean isCompiledFromASource(Upload file) {
    String unit = file.stem().split("\\$", -1)[0];
    return COMPILED.contains(file.extension())
        && sources.stream()
            .anyMatch(it -> it.upload().stem().equals(unit) || it.topLevelNames().contains(unit));
  }

  /** Smallest first, so that one huge file costs only itself. */
  private List<Source> read(List<Upload> uploads) throws IOException {
    record Sized(Upload file, long bytes) {}
    List<Sized> sized = new ArrayList<>();
    for (Upload file : uploads) {
      sized.add(new Sized(file, Files.size(file.content().orElseThrow())));
    }
    sized.sort(Comparator.comparingLong(Sized::bytes));
    List<Source> read = new ArrayList<>();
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
      read.add(Source.read(next.file(), Dialect.of(next.file()).orElseThrow()));
    }
    return read;
  }
}
