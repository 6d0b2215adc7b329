package judge.intake.layout;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import judge.files.Archive;
import judge.files.TempFolder;
import judge.files.UnpackBudget;
import judge.intake.layout.Layout.OwnedFile;
import judge.intake.source.AttemptFiles;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.UploadLister;
import judge.intake.source.UploadedFile;
import judge.model.BadInputException;
import judge.model.CourseSite;
import judge.model.DownloadKind;
import judge.model.Notice;

/** Finds the students in a folder or archive, whatever its layout and however it is wrapped. */
public final class LayoutDetector {
  private static final int UNPACKED_MIB = 16 << 10;
  private static final int UNPACKED_ENTRIES = 500_000;
  private static final int DEEPEST_WRAPPER = 8;

  /** Whose each file is, and notices for the files that are nobody's. */
  public record SortedFiles(DownloadKind kind, List<OwnedFile> owned, List<Notice> notices) {}

  private final UnpackBudget budget = new UnpackBudget(UNPACKED_MIB, UNPACKED_ENTRIES);
  private final ProblemNameMatcher problems;
  private final TempFolder tempFolder;

  private LayoutDetector(ProblemNameMatcher problems, TempFolder tempFolder) {
    this.problems = problems;
    this.tempFolder = tempFolder;
  }

  public static SortedFiles read(Path path, ProblemNameMatcher problems, TempFolder tempFolder)
      throws IOException {
    LayoutDetector detector = new LayoutDetector(problems, tempFolder);
    DownloadFolder root = detector.open(path);
    SortedFiles sorted = detector.sort(root, false).orElseGet(() -> detector.asOneStudent(root));
    if (sorted.owned().isEmpty()) {
      throw new BadInputException(path, "it holds no student's work");
    }
    return sorted;
  }

  private DownloadFolder open(Path path) throws IOException {
    String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    if (Files.isDirectory(path)) {
      return new DownloadFolder(name, UploadLister.inFolder(path));
    } else if (!Archive.isArchive(path)) {
      throw new BadInputException(
          path, "give a folder, or a zip or tar.gz archive; `judge run` judges a single file");
    }
    try {
      UploadedFile archive = new UploadedFile(name, name, Optional.of(path), "");
      return new DownloadFolder(
          PlainLayout.labelOf(archive),
          UploadLister.inArchive(path, budget, SiteLayouts::isMetadata, tempFolder));
    } catch (BadInputException refused) {
      throw new BadInputException(path, "cannot be opened: " + refused.getMessage());
    }
  }

  /** Absent if the folder is one student's work. */
  private Optional<SortedFiles> sort(DownloadFolder downloadFolder, boolean personal)
      throws IOException {
    return sort(downloadFolder, personal, List.of(), 0);
  }

  private Optional<SortedFiles> sort(
      DownloadFolder downloadFolder, boolean personal, List<UploadedFile> beside, int depth)
      throws IOException {
    Optional<SortedFiles> sorted = bySite(downloadFolder, beside);
    if (sorted.isEmpty() && depth < DEEPEST_WRAPPER) {
      sorted = byProblem(downloadFolder, depth);
    }
    if (sorted.isEmpty() && downloadFolder.items().size() > 1) {
      sorted = bySection(downloadFolder);
    }
    if (sorted.isPresent()) {
      return sorted;
    }
    List<List<UploadedFile>> items = List.copyOf(downloadFolder.items().values());
    Optional<DownloadFolder> inner =
        items.size() == 1 && depth < DEEPEST_WRAPPER
            ? enter(items.get(0), budget)
            : Optional.empty();
    if (inner.isPresent()) {
      boolean impersonal = DownloadFolder.isImpersonal(items.get(0).get(0), problems);
      boolean named = !impersonal && !inner.get().hasWrapperName();
      List<UploadedFile> rest = besidesItems(downloadFolder);
      Optional<SortedFiles> below =
          sort(inner.get(), personal || named || impersonal, rest, depth + 1);
      if (below.isPresent()) {
        return below.map(
            it -> new SortedFiles(it.kind(), it.owned(), join(unownedNotices(rest), it.notices())));
      } else if (personal || impersonal) {
        return Optional.empty();
      }
    } else if (downloadFolder.isOneStudents(problems, personal)) {
      return Optional.empty();
    }
    List<OwnedFile> owned =
        new PlainLayout(problems).ownedFiles(items.stream().flatMap(List::stream).toList());
    return Optional.of(
        new SortedFiles(DownloadKind.PLAIN, owned, unownedNotices(besidesItems(downloadFolder))));
  }

  /** A course site's layout, if it fits at least half of the folder. */
  private Optional<SortedFiles> bySite(DownloadFolder downloadFolder, List<UploadedFile> beside)
      throws IOException {
    List<UploadedFile> files =
        downloadFolder.uploads().stream().filter(it -> !DownloadFolder.isToolFile(it)).toList();
    Layout.Folder folder = new Layout.Folder(downloadFolder.name(), files, beside, problems);
    for (CourseSite site : CourseSite.values()) {
      List<OwnedFile> owned = SiteLayouts.ownedFiles(site, folder);
      if (owned.isEmpty()) {
        continue;
      }
      Set<String> fitting = owned.stream().map(it -> it.file().origin()).collect(toSet());
      DownloadFolder rest =
          new DownloadFolder(
              "",
              downloadFolder.uploads().stream()
                  .filter(it -> !fitting.contains(it.origin()))
                  .toList());
      var unfitting = rest.items().values();
      if (unfitting.size() * 2 <= downloadFolder.items().size()) {
        List<Notice> notices = new ArrayList<>(unownedNotices(besidesItems(rest)));
        List<OwnedFile> all = new ArrayList<>(owned);
        for (List<UploadedFile> item : unfitting) {
          all.addAll(new PlainLayout(problems).ownedFiles(item));
          String text =
              "does not fit the " + site.displayName() + " layout, so it has a row of its own";
          notices.add(new Notice(item.get(0).top(), text, true));
        }
        return Optional.of(new SortedFiles(DownloadKind.of(site), all, notices));
      }
    }
    return Optional.empty();
  }

  /** A folder or a download for each problem, each holding the class. */
  private Optional<SortedFiles> byProblem(DownloadFolder downloadFolder, int depth)
      throws IOException {
    var items = downloadFolder.items().values();
    if (!items.stream()
        .allMatch(it -> problems.exactly(PlainLayout.labelOf(it.get(0))).isPresent())) {
      return Optional.empty();
    }
    List<DownloadFolder> folders = new ArrayList<>();
    boolean holdsClass = false;
    for (List<UploadedFile> item : items) {
      Optional<DownloadFolder> folder = enter(item, budget);
      if (folder.isEmpty()) {
        return Optional.empty();
      }
      folders.add(folder.get());
      holdsClass = holdsClass || sort(folder.get(), true, List.of(), depth + 1).isPresent();
    }
    if (!holdsClass) {
      return Optional.empty();
    }
    List<SortedFiles> sortedFolders = new ArrayList<>();
    for (DownloadFolder folder : folders) {
      sortedFolders.add(
          sort(folder, false, List.of(), depth + 1).orElseGet(() -> asOneStudent(folder)));
    }
    return Optional.of(
        PerProblemMerger.merge(
            folders, sortedFolders, unownedNotices(besidesItems(downloadFolder))));
  }

  /** Several downloads from one site, such as one for each section. */
  private Optional<SortedFiles> bySection(DownloadFolder downloadFolder) throws IOException {
    Set<DownloadKind> kinds = new HashSet<>();
    List<OwnedFile> owned = new ArrayList<>();
    List<Notice> notices = new ArrayList<>(unownedNotices(besidesItems(downloadFolder)));
    for (List<UploadedFile> item : downloadFolder.items().values()) {
      Optional<DownloadFolder> folder = enter(item, AttemptFiles.budget());
      Optional<SortedFiles> section =
          folder.isEmpty() ? Optional.empty() : bySite(folder.get(), List.of());
      section.ifPresent(it -> kinds.add(it.kind()));
      if (section.isEmpty() || kinds.size() > 1) {
        return Optional.empty();
      }
      owned.addAll(section.get().owned());
      notices.addAll(section.get().notices());
    }
    return Optional.of(new SortedFiles(kinds.iterator().next(), owned, notices));
  }

  private SortedFiles asOneStudent(DownloadFolder downloadFolder) {
    List<UploadedFile> files =
        downloadFolder.uploads().stream()
            .map(it -> it.named(downloadFolder.name() + "/" + it.name()))
            .toList();
    String text = "no student's name was found, so all of this is taken as one student's work";
    return new SortedFiles(
        DownloadKind.PLAIN,
        new PlainLayout(problems).ownedFiles(files),
        List.of(new Notice(downloadFolder.name(), text, true)));
  }

  private Optional<DownloadFolder> enter(List<UploadedFile> item, UnpackBudget budget)
      throws IOException {
    UploadedFile first = item.get(0);
    String name = PlainLayout.labelOf(first);
    if (item.stream().allMatch(UploadedFile::isNested)) {
      var inside = item.stream().map(UploadedFile::belowTop).filter(it -> !it.name().isEmpty());
      return Optional.of(new DownloadFolder(name, inside.toList()));
    } else if (item.size() > 1 || !DownloadFolder.canBeEntered(first)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new DownloadFolder(
              name, UploadLister.inside(first, budget, SiteLayouts::isMetadata, tempFolder)));
    } catch (BadInputException refused) {
      // It is then a student's archive, and opening it again gives that student the reason.
      return Optional.empty();
    }
  }

  private static List<UploadedFile> besidesItems(DownloadFolder downloadFolder) {
    return downloadFolder.uploads().stream()
        .filter(it -> DownloadFolder.isToolFile(it) || DownloadFolder.isTeachersFile(it))
        .toList();
  }

  private static List<Notice> unownedNotices(List<UploadedFile> files) {
    List<Notice> notices = new ArrayList<>();
    for (UploadedFile file : files.stream().filter(it -> !DownloadFolder.isToolFile(it)).toList()) {
      notices.add(
          new Notice(
              file.origin(),
              "not graded: it is no student's source code",
              !DownloadFolder.hasUsualListName(file)));
    }
    List<UploadedFile> ignored = files.stream().filter(DownloadFolder::isToolFile).toList();
    if (!ignored.isEmpty()) {
      notices.add(new Notice("", "left out as system files: " + AttemptFiles.list(ignored), false));
    }
    return notices;
  }

  private static List<Notice> join(List<Notice> first, List<Notice> second) {
    List<Notice> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
