package judge.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import judge.model.Notice;
import judge.problem.files.ProblemFolder;

/** Where the parts of a problem in our own format lie. The last two need not exist. */
record OwnFolders(ProblemFolder home, ProblemFolder testcases, ProblemFolder solutions) {
  private static final String TESTCASES = "testcases";

  static ProblemFolder home(Path folder) throws IOException {
    Set<Notice> notices = new LinkedHashSet<>();
    ProblemFolder home =
        new ProblemFolder(folder.toAbsolutePath().normalize(), folder.toString(), false, notices);
    return Files.isSymbolicLink(folder) && !Files.exists(beside(home, TESTCASES).root())
        ? new ProblemFolder(folder.toRealPath(), folder.toRealPath().toString(), false, notices)
        : home;
  }

  /** In problems/NAME, testcases/NAME and solutions/NAME. */
  static OwnFolders sideBySide(ProblemFolder home) {
    return new OwnFolders(home, beside(home, TESTCASES), beside(home, "solutions"));
  }

  static OwnFolders inside(ProblemFolder home) {
    return new OwnFolders(home, at(home, TESTCASES), at(home, "solutions"));
  }

  /** A problem that may stand alone keeps both inside its folder, unless they are beside it. */
  static OwnFolders insideOrBeside(ProblemFolder home) {
    // A kit has its own tests, and may happen to lie next to the folders that it was made from.
    boolean alone = Files.exists(home.root().resolve(TESTCASES)) && !isInProblems(home);
    return new OwnFolders(home, choose(home, TESTCASES, alone), choose(home, "solutions", alone));
  }

  private static ProblemFolder choose(ProblemFolder home, String kind, boolean alone) {
    ProblemFolder inside = at(home, kind);
    ProblemFolder beside = beside(home, kind);
    inside.refuseBrokenLink(inside.root());
    if (alone) {
      return inside;
    } else if (!Files.exists(inside.root())) {
      return isInProblems(home) || Files.exists(beside.root()) ? beside : inside;
    } else if (Files.exists(beside.root())) {
      throw home.error(
          inside.root(), "there is also " + beside.label() + "; keep just one of them");
    }
    return inside;
  }

  private static boolean isInProblems(ProblemFolder home) {
    return home.root().endsWith(Path.of("problems", ProblemFolder.nameOf(home.root())));
  }

  private static ProblemFolder beside(ProblemFolder home, String kind) {
    return at(home, "../../" + kind + "/" + ProblemFolder.nameOf(home.root()));
  }

  private static ProblemFolder at(ProblemFolder home, String path) {
    Path label = Path.of(home.label()).resolve(path).normalize();
    return new ProblemFolder(
        home.root().resolve(path).normalize(), label.toString(), false, home.notices());
  }
}
