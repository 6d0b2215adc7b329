import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CounterTest {
  @Test
  void startsAtZero() {
    assertEquals(0, new Counter(5).value());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7})
  void stopsAtItsLimit(int limit) {
    Counter counter = new Counter(limit);
    for (int i = 0; i < 10; i++) {
      counter.increment();
    }
    assertEquals(limit, counter.value());
  }

  @Test
  void refusesANegativeLimit() {
    assertThrows(IllegalArgumentException.class, () -> new Counter(-1));
  }
}
