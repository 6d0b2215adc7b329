package judge.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import judge.testing.RunningProcess;
import org.junit.jupiter.api.Test;

/** Each job gets one result, whichever process dies. */
class FaultsIT extends BrokerTestBase {
  private List<String> solutions(String prefix, int count, double seconds) {
    return IntStream.range(0, count).mapToObj(i -> setup.solution(prefix + i, seconds)).toList();
  }

  private static List<String> accepted(List<String> names) {
    return names.stream().map(name -> name + " AC").toList();
  }

  @Test
  void aLateWorkerTakesOverFromAKilledOne() throws IOException {
    List<String> names = List.of(setup.solution("slow", 2), setup.solution("quick", 0));
    RunningProcess sender = setup.send("out.csv", names.toArray());
    RunningProcess first = setup.worker("-j", 1).await("judging slow.py");
    first.kill();
    RunningProcess second = setup.worker("-j", 1);

    assertEnds(sender, 0);
    assertThat(setup.verdicts("out.csv")).isEqualTo(accepted(names));
    assertThat(first.lines("judg")).containsExactly("judging slow.py for twice");
    assertThat(second.lines("judged")).hasSize(2);
  }

  @Test
  void aJobThatKeepsKillingWorkersIsJeAndItsNeighbourIsJudged() throws IOException {
    // The neighbour is held by the same worker at each of the first three deaths.
    Object[] names = {setup.solution("killer", 2), setup.solution("neighbour", 1)};
    RunningProcess sender = setup.send("out.csv", names);
    int deaths = 0;
    while (sender.process().isAlive()) {
      RunningProcess worker = setup.worker("-j", 2);
      RunningProcess.until(
          () -> worker.said().contains("judging killer") || !sender.process().isAlive(),
          setup::allSaid);
      deaths += worker.lines("judging killer").size();
      worker.kill();
    }

    assertEnds(sender, 3);
    assertThat(deaths).isEqualTo(6);
    assertThat(setup.verdicts("out.csv")).containsExactly("killer.py JE", "neighbour.py AC");
    assertThat(sender.said()).contains("no worker finished this job in 6 attempts");

    RunningProcess survivor = setup.worker();
    assertEnds(setup.send("out.csv", names), 0);
    assertThat(survivor.lines("judged")).containsExactly("judged killer.py for twice: AC");
  }

  @Test
  void theBrokerIsKilledAndComesBackWithAShortTimeForAcknowledgements() throws IOException {
    List<String> names = solutions("s", 12, 0.2);
    RunningProcess worker = setup.worker("-j", 1);
    RunningProcess sender = setup.send("out.csv", names.toArray());
    worker.await("judging s2.py");
    broker.kill();
    sender.await("lost the broker");
    broker.start("{consumer_timeout, 4000}, {channel_tick_interval, 500}");
    try {
      assertEnds(sender, 0);
      assertThat(setup.verdicts("out.csv")).isEqualTo(accepted(names));

      assertEnds(setup.send("long.csv", setup.solution("long", 6)), 0);
      assertThat(worker.said()).contains("delivery acknowledgement on channel");
    } finally {
      broker.kill();
      broker.start("");
    }
  }

  @Test
  void aKilledSenderThatIsRunAgainRedoesNothing() throws IOException {
    List<String> names =
        List.of(
            setup.solution("before", 0), setup.solution("during", 2), setup.solution("after", 0));
    RunningProcess worker = setup.worker("-j", 1, "--no-cache");
    RunningProcess sender = setup.send("out.csv", names.toArray());
    worker.await("judging during.py");
    sender.kill();
    worker.await("judged during.py");

    assertEnds(setup.send("out.csv", names.toArray()), 0);
    assertThat(setup.verdicts("out.csv")).isEqualTo(accepted(names));
    assertThat(worker.lines("judging")).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void teachersGradeAtOnceEvenTheSameJobs() throws IOException {
    List<String> names = solutions("s", 10, 0);
    setup.files.file("wrong.py", "print(0)");
    RunningProcess one = setup.send("one.csv", names.toArray());
    RunningProcess same = setup.send("same.csv", names.toArray());
    RunningProcess other = setup.send("other.csv", "wrong.py", names.get(0));
    List.of(one, same, other).forEach(sender -> sender.await("waiting for a worker"));
    setup.worker("-j", 1);
    setup.worker("-j", 1);

    assertEnds(one, 0);
    assertEnds(same, 0);
    assertEnds(other, 1);
    assertThat(setup.verdicts("one.csv")).isEqualTo(accepted(names));
    assertThat(setup.verdicts("same.csv")).isEqualTo(accepted(names));
    assertThat(setup.verdicts("other.csv")).containsExactly("wrong.py WA", "s0.py AC");
  }
}
