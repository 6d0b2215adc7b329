package judge.intake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import judge.files.TempFolder;
import judge.intake.Layout.Claim;
import judge.model.Notice;
import judge.model.Student;

/**
 * All that one student handed in.
 *
 * @param attempts latest first
 */
record HandIn(
    Student student, List<Occasion> attempts, List<Program> programs, List<Notice> remarks) {

  /**
   * What there is to say about one attempt's files.
   *
   * @param label as in {@link Layout.Attempt}
   * @param faults about files that could not be read
   * @param strangers about files that were read, and are not source code
   * @param remarks about the rest
   */
  record Occasion(
      String label, List<Notice> faults, List<Notice> strangers, List<Notice> remarks) {}

  static HandIn read(List<Claim> claims, ProblemNames problems, TempFolder tempFolder)
      throws IOException {
    Map<Long, List<Claim>> latestFirst = new TreeMap<>(Comparator.reverseOrder());
    for (Claim claim : claims) {
      latestFirst.computeIfAbsent(claim.attempt().order(), it -> new ArrayList<>()).add(claim);
    }
    List<Occasion> attempts = new ArrayList<>();
    Map<Source, Integer> ages = new LinkedHashMap<>();
    for (List<Claim> attempt : latestFirst.values()) {
      Contents contents = Contents.of(attempt.stream().map(Claim::file).toList(), tempFolder);
      contents.sources().forEach(source -> ages.put(source, attempts.size()));
      String label = attempt.get(0).attempt().label();
      attempts.add(
          new Occasion(label, contents.faults(), contents.strangers(), contents.remarks()));
    }
    List<Notice> remarks =
        claims.stream()
            .map(Claim::remark)
            .filter(remark -> !remark.isEmpty())
            .distinct()
            .map(remark -> new Notice("", remark, false))
            .toList();
    return new HandIn(claims.get(0).student(), attempts, Program.among(ages, problems), remarks);
  }

  /** Whether each attempt is a whole submission with a date, rather than a replaced file. */
  boolean hasDatedAttempts() {
    return attempts.size() > 1 && !attempts.get(0).label().isEmpty();
  }
}
