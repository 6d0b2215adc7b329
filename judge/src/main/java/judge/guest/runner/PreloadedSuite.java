package judge.guest.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Assert;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Does what suites commonly do, so that the classes that it loads can be put in a shared archive.
 * Its results mean nothing.
 */
public final class PreloadedSuite {
  private final List<Integer> numbers = new ArrayList<>();

  /** The plan that runs all of it. */
  public static List<String> plan() {
    String name = PreloadedSuite.class.getName();
    return Stream.concat(
            Stream.of("fails", "listed", "tabled", "supplied", "dynamic", "vintage")
                .map(method -> new PlannedTest(name, name, method, "")),
            Stream.of(new PlannedTest(name, name + "$Inner", "timed", "")))
        .map(PlannedTest::encode)
        .toList();
  }

  @BeforeEach
  void fill() {
    numbers.add(1);
  }

  @Test
  @DisplayName("fails")
  void fails() {
    Assertions.assertThrows(IndexOutOfBoundsException.class, () -> numbers.set(1, 1));
    Assertions.assertAll(() -> Assertions.assertEquals(List.of(), numbers));
  }

  @ParameterizedTest
  @ValueSource(ints = 1)
  void listed(int number) {
    Assertions.assertTrue(numbers.contains(number));
  }

  @ParameterizedTest
  @CsvSource("1, 2")
  void tabled(int number, String text) {
    Assertions.assertEquals(text, String.format("%d", number));
  }

  static List<Integer> supplied() {
    return List.of(1);
  }

  @ParameterizedTest
  @MethodSource
  void supplied(int number) {
    Assertions.assertFalse(numbers.add(number));
  }

  @TestFactory
  Stream<DynamicTest> dynamic() {
    return Stream.of(DynamicTest.dynamicTest("clears", numbers::clear));
  }

  @org.junit.Test(timeout = 10_000)
  public void vintage() {
    Assert.assertEquals(1, numbers.size());
  }

  @Nested
  final class Inner {
    @Test
    @Timeout(10)
    void timed() {
      Assertions.assertNotNull(numbers);
    }
  }
}
