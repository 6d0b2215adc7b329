package judge.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import judge.intake.source.UploadedFile;
import judge.model.Student;

/** {@code Ana Velt_4711_assignsubmission_file/Main.java}, or flat, {@code ..._file_Main.java}. */
final class MoodleLayout implements Layout {
  private static final Pattern NAME =
      Pattern.compile("([^/]*?)_(?:(\\d+)_)?assignsubmission_([a-z]+)_?/?(.*)", Pattern.DOTALL);

  @Override
  public List<OwnedFile> ownedFiles(Folder folder) {
    List<OwnedFile> owned = new ArrayList<>();
    for (UploadedFile file : folder.files()) {
      Matcher parts = NAME.matcher(file.name());
      if (parts.matches()) {
        String id = Objects.requireNonNullElse(parts.group(2), "");
        String name = parts.group(4).equals(".html") ? parts.group(3) + ".html" : parts.group(4);
        owned.add(OwnedFile.of(new Student(parts.group(1), id, List.of()), file.named(name)));
      }
    }
    return owned;
  }
}
