package judge.intake;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import judge.files.Archive;
import judge.files.TempFolder;
import judge.files.UnpackBudget;
import judge.intake.Layout.Claim;
import judge.model.BadInputException;
import judge.model.Notice;

/** Finds the students in a folder or archive, whatever its layout and however it is wrapped. */
final class Download {
  private static final int UNPACKED_MIB = 16 << 10;
  private static final int UNPACKED_ENTRIES = 500_000;
  private static final int DEEPEST_WRAPPER = 8;

  /** Whose each file is, and notices for the files that are nobody's. */
  record Split(String layout, List<Claim> claims, List<Notice> notices) {}

  private final UnpackBudget budget = new UnpackBudget(UNPACKED_MIB, UNPACKED_ENTRIES);
  private final ProblemNames problems;
  private final TempFolder tempFolder;

  private Download(ProblemNames problems, TempFolder tempFolder) {
    this.problems = problems;
    this.tempFolder = tempFolder;
  }

  static Split read(Path path, ProblemNames problems, TempFolder tempFolder) throws IOException {
    Download download = new Download(problems, tempFolder);
    Level root = download.open(path);
    Split split = download.split(root, false).orElseGet(() -> download.asOneStudent(root));
    if (split.claims().isEmpty()) {
      throw new BadInputException(path, "it holds no student's work");
    }
    return split;
  }

  private Level open(Path path) throws IOException {
    String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    if (Files.isDirectory(path)) {
      return new Level(name, Uploads.inFolder(path));
    } else if (!Archive.isArchive(path)) {
      throw new BadInputException(
          path, "give a folder, or a zip or tar.gz archive; `judge run` judges a single file");
    }
    try {
      Upload archive = new Upload(name, name, Optional.of(path), "");
      return new Level(PlainLayout.labelOf(archive), Uploads.inArchive(path, budget, tempFolder));
    } catch (BadInputException refused) {
      throw new BadInputException(path, "cannot be opened: " + refused.getMessage());
    }
  }

  /** Absent if the level is one student's work. */
  private Optional<Split> split(Level level, boolean personal) throws IOException {
    return split(level, personal, List.of(), 0);
  }

  private Optional<Split> split(Level level, boolean personal, List<Upload> beside, int depth)
      throws IOException {
    Optional<Split> split = bySite(level, beside);
    if (split.isEmpty() && depth < DEEPEST_WRAPPER) {
      split = byProblem(level, depth);
    }
    if (split.isEmpty() && level.items().size() > 1) {
      split = bySection(level);
    }
    if (split.isPresent()) {
      return split;
    }
    List<List<Upload>> items = List.copyOf(level.items().values());
    Optional<Level> inner =
        items.size() == 1 && depth < DEEPEST_WRAPPER
            ? enter(items.get(0), budget)
            : Optional.empty();
    if (inner.isPresent()) {
      boolean impersonal = Level.isImpersonal(items.get(0).get(0), problems);
      boolean named = !impersonal && !inner.get().hasWrapperName();
      List<Upload> rest = besidesItems(level);
      Optional<Split> below = split(inner.get(), personal || named || impersonal, rest, depth + 1);
      if (below.isPresent()) {
        return below.map(
            it -> new Split(it.layout(), it.claims(), join(strays(rest), it.notices())));
      } else if (personal || impersonal) {
        return Optional.empty();
      }
    } else if (level.isOneStudents(problems, personal)) {
      return Optional.empty();
    }
    PlainLayout plain = new PlainLayout(problems);
    List<Claim> claims = plain.claims(items.stream().flatMap(List::stream).toList());
    return Optional.of(new Split(plain.name(), claims, strays(besidesItems(level))));
  }

  /** A course site's layout, if it fits at least half of the level. */
  private Optional<Split> bySite(Level level, List<Upload> beside) throws IOException {
    List<Upload> files = level.uploads().stream().filter(it -> !Level.isClutter(it)).toList();
    List<Layout> sites =
        List.of(
            new Moodle(),
            new Blackboard(),
            new Brightspace(),
            new Gradescope(),
            new GitHubClassroom(level.name(), beside),
            new Canvas(problems));
    for (Layout site : sites) {
      List<Claim> claims = site.claims(files);
      if (claims.isEmpty()) {
        continue;
      }
      Set<String> claimed = claims.stream().map(it -> it.file().origin()).collect(toSet());
      Level rest =
          new Level(
              "", level.uploads().stream().filter(it -> !claimed.contains(it.origin())).toList());
      var misfits = rest.items().values();
      if (misfits.size() * 2 <= level.items().size()) {
        List<Notice> notices = new ArrayList<>(strays(besidesItems(rest)));
        List<Claim> all = new ArrayList<>(claims);
        for (List<Upload> item : misfits) {
          all.addAll(new PlainLayout(problems).claims(item));
          String text = "does not fit the " + site.name() + " layout, so it has a row of its own";
          notices.add(new Notice(item.get(0).top(), text, true));
        }
        return Optional.of(new Split(site.name(), all, notices));
      }
    }
    return Optional.empty();
  }

  /** A folder or a download for each problem, each holding the class. */
  private Optional<Split> byProblem(Level level, int depth) throws IOException {
    var items = level.items().values();
    if (!items.stream()
        .allMatch(it -> problems.exactly(PlainLayout.labelOf(it.get(0))).isPresent())) {
      return Optional.empty();
    }
    List<Level> folders = new ArrayList<>();
    boolean holdsClass = false;
    for (List<Upload> item : items) {
      Optional<Level> folder = enter(item, budget);
      if (folder.isEmpty()) {
        return Optional.empty();
      }
      folders.add(folder.get());
      holdsClass = holdsClass || split(folder.get(), true, List.of(), depth + 1).isPresent();
    }
    if (!holdsClass) {
      return Optional.empty();
    }
    List<Split> splits = new ArrayList<>();
    for (Level folder : folders) {
      splits.add(split(folder, false, List.of(), depth + 1).orElseGet(() -> asOneStudent(folder)));
    }
    return Optional.of(ProblemFolders.merge(folders, splits, strays(besidesItems(level))));
  }

  /** Several downloads from one site, such as one for each section. */
  private Optional<Split> bySection(Level level) throws IOException {
    String layout = "";
    List<Claim> claims = new ArrayList<>();
    List<Notice> notices = new ArrayList<>(strays(besidesItems(level)));
    for (List<Upload> item : level.items().values()) {
      Optional<Level> folder = enter(item, Contents.allowance());
      Optional<Split> section =
          folder.isEmpty() ? Optional.empty() : bySite(folder.get(), List.of());
      if (section.isEmpty() || !(layout.isEmpty() || layout.equals(section.get().layout()))) {
        return Optional.empty();
      }
      layout = section.get().layout();
      claims.addAll(section.get().claims());
      notices.addAll(section.get().notices());
    }
    return Optional.of(new Split(layout, claims, notices));
  }

  private Split asOneStudent(Level level) {
    List<Upload> files =
        level.uploads().stream().map(it -> it.named(level.name() + "/" + it.name())).toList();
    String text = "no student's name was found, so all of this is taken as one student's work";
    PlainLayout plain = new PlainLayout(problems);
    return new Split(
        plain.name(), plain.claims(files), List.of(new Notice(level.name(), text, true)));
  }

  private Optional<Level> enter(List<Upload> item, UnpackBudget budget) throws IOException {
    Upload first = item.get(0);
    String name = PlainLayout.labelOf(first);
    if (item.stream().allMatch(Upload::isNested)) {
      var inside = item.stream().map(Upload::belowTop).filter(it -> !it.name().isEmpty());
      return Optional.of(new Level(name, inside.toList()));
    } else if (item.size() > 1 || !Level.canBeEntered(first)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Level(name, Uploads.inside(first, budget, tempFolder)));
    } catch (BadInputException refused) {
      // It is then a student's archive, and opening it again gives that student the reason.
      return Optional.empty();
    }
  }

  private static List<Upload> besidesItems(Level level) {
    return level.uploads().stream()
        .filter(it -> Level.isClutter(it) || Level.isPaperwork(it))
        .toList();
  }

  private static List<Notice> strays(List<Upload> files) {
    List<Notice> notices = new ArrayList<>();
    for (Upload file : files.stream().filter(it -> !Level.isClutter(it)).toList()) {
      notices.add(
          new Notice(
              file.origin(),
              "not graded: it is no student's source code",
              !Level.isExpected(file)));
    }
    List<Upload> clutter = files.stream().filter(Level::isClutter).toList();
    if (!clutter.isEmpty()) {
      notices.add(new Notice("", "left out as system files: " + Contents.list(clutter), false));
    }
    return notices;
  }

  private static List<Notice> join(List<Notice> first, List<Notice> second) {
    List<Notice> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
