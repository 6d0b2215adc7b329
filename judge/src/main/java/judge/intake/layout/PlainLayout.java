package judge.intake.layout;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.intake.layout.Layout.OwnedFile;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.UploadedFile;
import judge.language.supported.Languages;
import judge.model.Student;

/** A folder, a file or an archive for each student: {@code ana/}, {@code ana_cuts.java}. */
record PlainLayout(ProblemNameMatcher problems) {
  /** As in ana.tar.gz and ana.java.txt. */
  private static final Pattern INNER_EXTENSION =
      Pattern.compile(
          Stream.concat(
                  Stream.of(".tar", ".zip"),
                  Languages.ALL.stream().map(it -> it.extensions().get(0)))
              .map(Pattern::quote)
              .collect(Collectors.joining("|", "(?i)(?<=.)(", ")$")));

  List<OwnedFile> ownedFiles(List<UploadedFile> folder) {
    return folder.stream().map(this::ownedFile).toList();
  }

  private OwnedFile ownedFile(UploadedFile file) {
    String label = labelOf(file);
    String name = problems.withoutProblem(label);
    // A folder that also names a problem stays in the path, where it helps to match.
    boolean inside = file.isNested() && name.equals(label);
    return OwnedFile.of(new Student(name, "", List.of()), inside ? file.belowTop() : file);
  }

  /** The name of its top folder, or its own without extensions. */
  static String labelOf(UploadedFile file) {
    return file.isNested() ? file.top() : INNER_EXTENSION.matcher(file.stem()).replaceFirst("");
  }
}
