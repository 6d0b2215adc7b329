package judge.authoring.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.api.Draws;
import judge.checking.ApiTool.DrawSource;
import judge.model.Counterexample;
import judge.model.Verdict;
import judge.shipped.ShippedProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search alone, with its time counted in batches so that no result depends on a clock. */
class CounterexampleSearchTest {
  private static final int BATCHES = 60;
  private static final ShippedProblem BINPACK = new ShippedProblem("binpack");
  private static final ShippedProblem CUTS = new ShippedProblem("cuts");
  private static final ShippedProblem ELECTRIC = new ShippedProblem("electric");

  private static StressTester.Searched search(
      Function<Draws, String> generator, Predicate<String> fails, long seed) {
    AtomicInteger batches = new AtomicInteger();
    Function<List<GeneratedInput>, CounterexampleSearch.BatchResult> judge =
        batch -> {
          batches.incrementAndGet();
          int passed =
              (int) batch.stream().map(GeneratedInput::input).takeWhile(fails.negate()).count();
          return new CounterexampleSearch.BatchResult(
              passed,
              batch.stream().skip(passed).findFirst().map(CounterexampleSearchTest::failure));
        };
    return new CounterexampleSearch(
            it -> follow(it, generator), judge, () -> batches.get() < BATCHES, seed)
        .run();
  }

  private static CounterexampleSearch.Failure failure(GeneratedInput generated) {
    return new CounterexampleSearch.Failure(
        generated, new Counterexample(generated.input(), "", "", Verdict.WA, ""));
  }

  private static GeneratedInput follow(DrawSource source, Function<Draws, String> generator) {
    List<Long> used = new ArrayList<>();
    Draws random = Draws.seeded(source.seed());
    String input =
        generator.apply(
            new Draws(
                most -> {
                  used.add(
                      used.size() < source.given().size()
                          ? Math.min(most, source.given().get(used.size()))
                          : random.between(0, Math.min(most, source.cap())));
                  return used.get(used.size() - 1);
                }));
    return new GeneratedInput(used, input);
  }

  private static void assertEndsAt(
      ShippedProblem problem, String right, String wrong, String pattern) {
    for (int seed = 0; seed < 3; seed++) {
      Predicate<String> fails =
          input -> {
            // Only this one keeps anything in a static field that changes its next answer.
            String output =
                wrong.equals("LeftoverState")
                    ? problem.runAfresh(wrong, input)
                    : problem.run(wrong, input);
            return !output.equals(problem.run(right, input));
          };
      Counterexample found = search(problem::generate, fails, seed).smallest().orElseThrow();
      assertThat(found.input().strip().replace('\n', '/')).matches(pattern);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "OneOpenBin, 2/3/1/2/1",
    "FirstFit, 2/4/1/2/2/1",
    "BestFit, 3/4/1/1/2/2",
    "SortFirst, \\d/[56](/\\d)+",
    "TotalOverCapacity, 3/3/2/2/2",
    "CountsUnusedBin, 1/1/1"
  })
  void binpack(String wrong, String smallest) {
    assertEndsAt(BINPACK, "BestPartner", wrong, smallest);
  }

  @ParameterizedTest
  @CsvSource({"LargestSquareFirst, 5 6", "OneDirection, 5 6", "FirstSideSmaller, 2 1"})
  void cuts(String wrong, String smallest) {
    assertEndsAt(CUTS, "CutTable", wrong, smallest);
  }

  @ParameterizedTest
  @CsvSource({
    "NeverImpossible, 3 1/1 3/0 0",
    "CountsOnly, 4 [2-4](/[1-4] [1-4])+/0 0",
    "InversePermutation, 3 2/1 3/2 3/0 0",
    "StopsAtNoCrossings, 1 0/0 0",
    "SmallerWireFirst, 2 1/2 1/0 0",
    "LeftoverState, 2 1/1 2/2 0/0 0"
  })
  void electric(String wrong, String smallest) {
    assertEndsAt(ELECTRIC, "CountPlaces", wrong, smallest);
  }

  private static String list(Draws draws) {
    int length = draws.between(1, 1000);
    return Stream.generate(() -> String.valueOf(draws.between(0, 1_000_000)))
        .limit(length)
        .collect(Collectors.joining(" "));
  }

  private static Optional<String> smallestList(Predicate<List<Integer>> fails, long seed) {
    return search(
            CounterexampleSearchTest::list,
            input -> fails.test(Stream.of(input.split(" ")).map(Integer::valueOf).toList()),
            seed)
        .smallest()
        .map(Counterexample::input);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void keepsOnlyTheElementThatMatters(long seed) {
    assertThat(smallestList(list -> list.stream().anyMatch(it -> it >= 987_654), seed))
        .contains("987654");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void findsAFailureAtTheVeryLimit(long seed) {
    assertThat(smallestList(list -> list.size() == 1000, seed)).contains("0 ".repeat(999) + "0");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void countsEachInputOnceWhenNothingFails(long seed) {
    StressTester.Searched findings =
        search(draws -> draws.between(1, 100_000) + "", input -> false, seed);

    assertThat(findings.smallest()).isEmpty();
    assertThat(findings.tried()).isBetween(500, 60 + BATCHES * 30);
  }
}
