package judge.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import judge.files.ArchiveMember.Kind;
import judge.model.BadInputException;

/**
 * Lays an archive's members out under their own names. No symbolic link that leads anywhere is ever
 * created, so nothing can be read or written through one.
 */
final class ArchiveUnpacker {
  private static final int LONGEST_PART = 255;
  private static final int LONGEST_PATH = 2000;
  private static final int MOST_LINKS_IN_A_ROW = 40;

  private final Path root;
  private final UnpackBudget budget;
  private final boolean keepsBrokenLinks;
  private final NavigableMap<Path, ArchiveMember> links = new TreeMap<>();

  ArchiveUnpacker(Path root, UnpackBudget budget, boolean keepsBrokenLinks) {
    this.keepsBrokenLinks = keepsBrokenLinks;
    this.root = root;
    this.budget = budget;
  }

  void add(ArchiveMember member) throws IOException {
    String name =
        member.safeName().orElseThrow(() -> refusal(member, "leads out of the archive's folder"));
    if (Archive.isSystemFile(name)) {
      return;
    }
    Path path = place(name, member);
    switch (member.kind()) {
      case FOLDER -> makeFolder(path, member);
      case SYMBOLIC_LINK, HARD_LINK -> {
        if (byteLength(member.target()) > LONGEST_PATH) {
          throw refusal(member, "is a link to too long a name");
        }
        makeRoomFor(path, member);
        links.put(path, member);
      }
      case SPECIAL -> throw refusal(member, "is neither a file nor a folder");
      case FILE -> {
        makeRoomFor(path, member);
        budget.takeBytes(member.size());
        try (OutputStream out = Files.newOutputStream(path, CREATE_NEW)) {
          member.copyTo(out);
        }
        if (member.executable() && !path.toFile().setExecutable(true)) {
          throw new IOException(path + ": cannot be made executable");
        }
      }
    }
  }

  /** Replaces each link by what it leads to. */
  void resolveLinks() throws IOException {
    while (!links.isEmpty()) {
      resolve(links.firstKey(), 0);
    }
  }

  private void resolve(Path path, int depth) throws IOException {
    ArchiveMember link = links.get(path);
    if (link == null) {
      return;
    }
    if (depth == MOST_LINKS_IN_A_ROW) {
      throw refusal(link, "is a link that leads round in a circle");
    }
    Path target = link.kind() == Kind.HARD_LINK ? root : path.resolveSibling(".").normalize();
    for (String part : Normalizer.normalize(link.target(), Normalizer.Form.NFC).split("/", -1)) {
      target = part.indexOf('\0') < 0 ? target.resolve(part).normalize() : target;
      if (link.target().startsWith("/") || !target.startsWith(root)) {
        keepBroken(path, link, "is a link that leads out of the archive");
        return;
      }
      resolve(target, depth + 1);
    }
    if (path.startsWith(target)) {
      throw refusal(link, "is a link that leads round in a circle");
    }
    for (Path other : linksBelow(target)) {
      resolve(other, depth + 1);
    }
    if (!Files.exists(target)) {
      keepBroken(path, link, "is a link to " + link.target() + ", which is not in the archive");
      return;
    }
    links.remove(path);
    duplicate(target, path, link);
  }

  private void keepBroken(Path path, ArchiveMember link, String fault) throws IOException {
    if (!keepsBrokenLinks) {
      throw refusal(link, fault);
    }
    links.remove(path);
    makeRoomFor(path, link);
    linkToItself(path);
  }

  private static void linkToItself(Path path) throws IOException {
    Files.createSymbolicLink(path, Path.of(String.valueOf(path.getFileName())));
  }

  /** Paths sort by their bytes, so these follow each other from the least name in the folder. */
  private List<Path> linksBelow(Path folder) {
    return links.tailMap(folder.resolve("\1")).keySet().stream()
        .takeWhile(it -> it.startsWith(folder))
        .toList();
  }

  private void duplicate(Path original, Path copy, ArchiveMember link) throws IOException {
    budget.takeEntry();
    makeRoomFor(place(root.relativize(copy).toString(), link), link);
    if (Files.isSymbolicLink(original)) {
      linkToItself(copy);
      return;
    }
    if (Files.isDirectory(original)) {
      Files.createDirectory(copy);
      for (Path child : Folders.list(original)) {
        duplicate(child, copy.resolve(child.getFileName()), link);
      }
      return;
    }
    try {
      Files.createLink(copy, original);
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      budget.takeBytes(Files.size(original));
      Files.copy(original, copy);
    }
  }

  private Path place(String name, ArchiveMember member) {
    for (String part : name.split("/", -1)) {
      if (byteLength(part) > LONGEST_PART || byteLength(name) > LONGEST_PATH) {
        throw refusal(member, "has too long a name");
      }
    }
    return root.resolve(name);
  }

  private static int byteLength(String name) {
    return name.getBytes(StandardCharsets.UTF_8).length;
  }

  private void makeRoomFor(Path path, ArchiveMember member) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw refusal(member, "is in the archive twice");
    }
    makeFolder(path.resolveSibling(".").normalize(), member);
  }

  private void makeFolder(Path folder, ArchiveMember member) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    makeRoomFor(folder, member);
    if (member.kind() != Kind.FOLDER) {
      budget.takeEntry();
    }
    Files.createDirectory(folder);
  }

  private static BadInputException refusal(ArchiveMember member, String cause) {
    return new BadInputException("\"" + member.name() + "\" " + cause);
  }
}
