package judge.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import judge.model.BadInputException;
import judge.model.JudgeException;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  private static final Deadline DISTANT = Deadline.in(Duration.ofHours(1));

  @Test
  void workThatEndsInTimeGivesItsResult() {
    assertThat(DISTANT.runWithin(() -> 42)).contains(42);
  }

  @Test
  void lateWorkIsStoppedAndGivesNothing() {
    BlockingQueue<Integer> empty = new LinkedBlockingQueue<>();

    assertThat(Deadline.in(Duration.ofMillis(20)).runWithin(empty::take)).isEmpty();
  }

  @Test
  void anUncheckedFailureIsThrownAsItIs() {
    BadInputException failure = new BadInputException("no");

    assertThatThrownBy(
            () ->
                DISTANT.runWithin(
                    () -> {
                      throw failure;
                    }))
        .isSameAs(failure);
  }

  @Test
  void aCheckedFailureIsAJudgeErrorInWords() {
    assertThatThrownBy(() -> DISTANT.runWithin(() -> Files.size(Path.of("absent"))))
        .isInstanceOf(JudgeException.class)
        .hasMessage("absent: no such file or folder");
  }
}
