package judge.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import judge.model.ClassResult;
import judge.model.StudentResult;
import judge.report.GroupedNotice;
import judge.testing.MadeUpClass;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeClassTest {
  private static final int CLASSES = Integer.getInteger("classes", 25);

  /** Each of these once showed a fault. */
  private static final int[] PAST_FINDINGS = {85, 87, 124, 163, 165, 185, 201, 232, 254, 325, 345};

  @Test
  void eachGradeIsRightOrItsStudentNeedsAttention(@TempDir Path folder) throws IOException {
    MadeUpProblem.needs("python3");
    MadeUpClass madeUp = new MadeUpClass(folder).problem("half", 84, 42).problem("twice", 4, 8);
    List<String> silentlyWrong = new ArrayList<>();
    int students = 0;
    int right = 0;
    for (int seed :
        IntStream.concat(IntStream.range(0, CLASSES), IntStream.of(PAST_FINDINGS)).toArray()) {
      RandomClass random = new RandomClass(new Random(seed * 7919L));
      ClassResult graded =
          madeUp.grade(Files.write(folder.resolve("class.zip"), random.zipped()), Optional.empty());
      for (RandomClass.Member member : random.members) {
        List<StudentResult> found =
            graded.students().stream().filter(it -> member.is(it.student())).toList();
        students++;
        if (found.size() == 1 && scores(found.get(0), graded).equals(member.scores())) {
          right++;
        } else if (found.size() != 1 || !needsAttention(found.get(0), graded)) {
          silentlyWrong.add(
              "seed "
                  + seed
                  + ": "
                  + member
                  + " got "
                  + found.stream().map(it -> scores(it, graded) + " " + it.notices()).toList());
        }
      }
    }
    assertThat(silentlyWrong).isEmpty();
    assertThat(right)
        .as("a judge that doubts everything is no use")
        .isGreaterThan(students * 3 / 4);
  }

  private static List<Integer> scores(StudentResult student, ClassResult graded) {
    return graded.problems().stream()
        .map(it -> student.score(it).map(BigDecimal::intValue).orElse(-1))
        .toList();
  }

  private static boolean needsAttention(StudentResult student, ClassResult graded) {
    return GroupedNotice.needingAttention(graded).stream()
        .anyMatch(it -> it.students().contains(student));
  }
}
