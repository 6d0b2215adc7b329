import java.nio.file.Path;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.model.*;

/** Makes every call that the release's docs/library.md lists. */
public class Client {
  public static void main(String[] args) {
    JudgeOptions options =
        JudgeOptions.defaults()
            .withJobs(2)
            .withoutCache()
            .withFreshJvm(false)
            .withConfinement(JudgeOptions.Confinement.REQUIRED)
            .withPypy(false);
    try (Judge judge = Judge.open(options)) {
      for (String file : new String[] {"four.c", "cuts.kt"}) {
        Result result = judge.judge(Path.of("problems/cuts"), Path.of(file));
        System.out.println(result.verdict() + " " + result.score() + " " + result.passed());
        System.out.println(result.message().isEmpty());
        for (TestResult test : result.tests()) {
          Usage used = test.usage();
          boolean measured = used.cpuMillis() >= 0 && used.wallMillis() >= 0 && used.memoryKib() > 0;
          boolean explained = !test.message().isEmpty();
          System.out.println(test.name() + " " + test.sample() + " " + test.verdict() + " " + explained + " " + measured);
        }
      }
      judge.judge(Path.of("problems/none"), Path.of("four.c"));
    } catch (BadInputException | JudgeException refused) {
      System.out.println(refused.getClass().getName());
    }
  }
}
