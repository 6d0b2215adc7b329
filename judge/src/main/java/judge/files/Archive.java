package judge.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import judge.model.BadInputException;
import judge.model.Limits;

/** Opens zip, tar, tar.gz and tar.bz2 archives without trusting them. */
public final class Archive {
  /** Of a file that was handed in, in characters. */
  public static final int LONGEST_PATH = 1000;

  private static final String TOO_LARGE = "it is larger than ";
  static final String GZIP = "\u001f\u008b";
  private static final String ZIP = "PK";
  private static final List<String> ENDINGS =
      List.of(".zip", ".kpp", ".jar", ".tar", ".gz", ".tgz", ".bz2", ".tbz2");
  private static final int MEBIBYTES = 16 << 10;
  private static final int ENTRIES = 200_000;

  private Archive() {}

  /**
   * One file or folder of an archive.
   *
   * @param name a folder's ends with {@code /}
   * @param content absent if it was not wanted, or has a fault
   * @param fault why it cannot be used, or ""
   * @param guessedNameEncoding present if the archive does not say how this name is encoded, and it
   *     is not UTF-8
   */
  public record Entry(
      String name, Optional<Path> content, String fault, Optional<Charset> guessedNameEncoding) {
    public boolean isTooLarge() {
      return fault.startsWith(TOO_LARGE);
    }
  }

  /**
   * Whether this is a file that is named like an archive, or has no extension and starts as one.
   */
  public static boolean isArchive(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!Files.isRegularFile(file) || name.contains(".")) {
      return Files.isRegularFile(file) && hasArchiveName(name);
    }
    try {
      String start = startOf(file);
      return start.startsWith(ZIP + "\3\4") || start.startsWith(GZIP);
    } catch (IOException unreadable) {
      return false;
    }
  }

  public static boolean hasArchiveName(String name) {
    return ENDINGS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
  }

  /** Whether a path is something that macOS or Windows leaves in folders and archives. */
  public static boolean isSystemFile(String name) {
    for (String part : name.toLowerCase(Locale.ROOT).split("/", -1)) {
      if (part.startsWith("._")
          || List.of("__macosx", ".ds_store", "thumbs.db", "desktop.ini").contains(part)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Unpacks everything but system files, up to 16 GiB and 200,000 entries. Executable files stay
   * executable, and a link that stays inside the archive becomes a copy of its target.
   *
   * @throws BadInputException if the archive is damaged or too large, or anything leads out of it
   */
  public static void unpack(Path archive, Path emptyFolder) throws IOException {
    unpack(archive, emptyFolder, false);
  }

  /**
   * As {@link #unpack}, but a link whose target is not in the archive stays as a link that leads
   * nowhere, for a reader that knows which files it needs.
   */
  public static void unpackKeepingBrokenLinks(Path archive, Path emptyFolder) throws IOException {
    unpack(archive, emptyFolder, true);
  }

  private static void unpack(Path archive, Path emptyFolder, boolean keepsBrokenLinks)
      throws IOException {
    UnpackBudget budget = new UnpackBudget(MEBIBYTES, ENTRIES);
    ArchiveUnpacker unpacker =
        new ArchiveUnpacker(emptyFolder.toAbsolutePath().normalize(), budget, keepsBrokenLinks);
    try {
      visit(archive, budget, unpacker::add);
      unpacker.resolveLinks();
    } catch (BadInputException refused) {
      throw new BadInputException(archive, "cannot be unpacked: " + refused.getMessage());
    }
  }

  /**
   * Lists the entries, and copies the wanted files into {@code emptyFolder} under numbers, so that
   * no name reaches the file system. A bad file is listed with its fault and spoils no other.
   *
   * @param largestMib the most that a file of a given name may hold; 0 if it is not wanted
   * @throws BadInputException with the bare cause, if the archive as a whole cannot be used
   */
  public static List<Entry> extract(
      Path archive, Path emptyFolder, UnpackBudget budget, ToIntFunction<String> largestMib)
      throws IOException {
    List<Entry> entries = new ArrayList<>();
    visit(
        archive,
        budget,
        member -> {
          Optional<String> safe = member.safeName();
          String name = shortened(safe.orElse(member.name().replace('\\', '/')));
          if (member.kind() == ArchiveMember.Kind.FOLDER) {
            if (safe.isPresent() && !name.isEmpty()) {
              entries.add(
                  new Entry(name + "/", Optional.empty(), "", member.guessedNameEncoding()));
            }
            return;
          }
          int largest = largestMib.applyAsInt(name);
          String fault = faultOf(member, largest);
          if (largest == 0 || !fault.isEmpty()) {
            entries.add(new Entry(name, Optional.empty(), fault, member.guessedNameEncoding()));
          } else {
            budget.takeBytes(member.size());
            entries.add(copy(member, name, emptyFolder.resolve(Integer.toString(entries.size()))));
          }
        });
    return entries;
  }

  /**
   * A zip allows names of 64 KiB, which would take minutes to match. The start tells whose it is.
   */
  private static String shortened(String name) {
    return name.length() <= LONGEST_PATH
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_PATH / 4)) + "…";
  }

  private static String faultOf(ArchiveMember member, int largestMib) {
    if (member.safeName().filter(name -> !name.isEmpty()).isEmpty()) {
      return "its path leads out of the archive";
    } else if (member.name().length() > LONGEST_PATH) {
      return "its name is too long";
    } else if (largestMib > 0 && member.size() > largestMib * Limits.MIB) {
      return TOO_LARGE + largestMib + " MiB";
    }
    return member.kind() == ArchiveMember.Kind.FILE ? "" : "it is a link or a device, not a file";
  }

  private static Entry copy(ArchiveMember member, String name, Path copy) throws IOException {
    try (OutputStream out = Files.newOutputStream(copy)) {
      member.copyTo(out);
      return new Entry(name, Optional.of(copy), "", member.guessedNameEncoding());
    } catch (BadInputException damaged) {
      return new Entry(
          name,
          Optional.empty(),
          String.valueOf(damaged.getMessage()),
          member.guessedNameEncoding());
    }
  }

  /**
   * The format goes by the content: renaming a tar.gz to .zip is a common way to get it accepted.
   */
  private static void visit(Path archive, UnpackBudget budget, ArchiveMember.Visitor visitor)
      throws IOException {
    String start = startOf(archive);
    if (start.isEmpty()) {
      throw new BadInputException("it is empty");
    } else if (start.startsWith("Rar!") || start.startsWith("7z\u00bc\u00af")) {
      throw new BadInputException("it is a RAR or 7-Zip archive; save it as a zip");
    } else if (start.startsWith(ZIP + "\3\4") || start.startsWith(ZIP + "\5\6")) {
      ZipMembers.visit(archive, budget, visitor);
    } else {
      TarMembers.visit(archive, budget, visitor);
    }
  }

  private static String startOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(4), ISO_8859_1);
    }
  }
}
