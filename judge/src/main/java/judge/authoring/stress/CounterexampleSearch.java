package judge.authoring.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import judge.api.Draws;
import judge.checking.ApiTool.DrawSource;
import judge.model.Counterexample;
import judge.model.Verdict;

/**
 * Looks for the smallest input that fails. It tries the simplest draws in order, then random ones
 * of growing size; it shrinks what it finds; and it looks among smaller random inputs where
 * shrinking gets no further. Inputs go to the judge in batches, because starting a program is the
 * main cost.
 */
final class CounterexampleSearch {
  private static final int SIMPLEST = 60;
  private static final int BATCH = 30;

  /** Near its time limit a program takes seconds on each input, so progress is saved often. */
  private static final int SLOW_BATCH = 3;

  private static final int BATCH_CHARACTERS = 1 << 18;
  private static final int SOURCES_PER_BATCH = 8 * BATCH;
  private static final int FRUITLESS_ROUNDS = 2;
  private static final long NO_CAP = Long.MAX_VALUE;
  private static final List<Long> CAPS = List.of(12L, 40L, NO_CAP, 6L, 20L, 300L, NO_CAP);

  record Failure(GeneratedInput generated, Counterexample counterexample) {}

  /** How many inputs of a batch passed, and the failure that came next, if any did. */
  record BatchResult(int passed, Optional<Failure> failure) {}

  private final Function<DrawSource, GeneratedInput> generator;
  private final Function<List<GeneratedInput>, BatchResult> judge;
  private final BooleanSupplier hasTime;
  private final Draws random;
  private final Set<UUID> tried = new HashSet<>();

  CounterexampleSearch(
      Function<DrawSource, GeneratedInput> generator,
      Function<List<GeneratedInput>, BatchResult> judge,
      BooleanSupplier hasTime,
      long seed) {
    this.generator = generator;
    this.judge = judge;
    this.hasTime = hasTime;
    this.random = Draws.seeded(seed);
  }

  StressTester.Searched run() {
    Optional<Failure> found = attempt(simplest(), GeneratedInput.SMALLEST_FIRST);
    for (int round = 0; found.isEmpty() && hasTime.getAsBoolean(); round++) {
      long cap = CAPS.get(round % CAPS.size());
      // Largest first, or a slow program would spend the budget on inputs that it only just passes.
      found =
          attempt(
              gather(some(() -> randomSource(cap)), Optional.empty()),
              GeneratedInput.SMALLEST_FIRST.reversed());
    }
    Optional<Counterexample> smallest = found.map(this::minimise).map(Failure::counterexample);
    return new StressTester.Searched(tried.size(), smallest, hasTime.getAsBoolean());
  }

  /** The first inputs by the sum of their draws. No seed decides whether one of these is found. */
  private List<GeneratedInput> simplest() {
    List<GeneratedInput> inputs = new ArrayList<>();
    Set<List<Long>> seen = new HashSet<>();
    Deque<DrawSource> queue = new ArrayDeque<>(List.of(DrawShrinker.exactly(List.of())));
    Set<String> texts = new HashSet<>();
    int characters = 0;
    for (int asked = 0; asked < SOURCES_PER_BATCH && !queue.isEmpty(); asked++) {
      if (inputs.size() == SIMPLEST || characters > BATCH_CHARACTERS || !hasTime.getAsBoolean()) {
        break;
      }
      GeneratedInput generated = generator.apply(queue.remove());
      if (texts.add(generated.input())) {
        inputs.add(generated);
        characters += generated.input().length();
      }
      List<Long> draws = generated.draws();
      for (int i = 0; i < draws.size() && queue.size() < SOURCES_PER_BATCH; i++) {
        List<Long> raised = new ArrayList<>(draws);
        raised.set(i, draws.get(i) + 1);
        if (seen.add(raised)) {
          queue.add(DrawShrinker.exactly(raised));
        }
      }
    }
    return inputs;
  }

  private DrawSource randomSource(long cap) {
    // Chance alone seldom hits the very limits of a size, where arrays overflow.
    int extremes = cap == NO_CAP && random.oneIn(3) ? random.between(1, 3) : 0;
    List<Long> given =
        Stream.generate(() -> random.oneIn(3) ? 0 : Long.MAX_VALUE).limit(extremes).toList();
    return new DrawSource(given, random.between(0, Long.MAX_VALUE), cap);
  }

  private Failure minimise(Failure first) {
    Failure best = shrink(first);
    for (int fruitless = 0; fruitless < FRUITLESS_ROUNDS && hasTime.getAsBoolean(); ) {
      GeneratedInput from = best.generated();
      Optional<Failure> smaller =
          attempt(
              gather(some(() -> sourceNear(from)), Optional.of(best)),
              GeneratedInput.SMALLEST_FIRST);
      best = smaller.map(this::shrink).orElse(best);
      fruitless = smaller.isPresent() ? 0 : fruitless + 1;
    }
    return best;
  }

  private Failure shrink(Failure start) {
    Failure best = start;
    Iterator<DrawSource> reductions = DrawShrinker.of(best.generated().draws()).iterator();
    while (reductions.hasNext() && hasTime.getAsBoolean()) {
      Optional<Failure> smaller =
          attempt(gather(reductions, Optional.of(best)), GeneratedInput.SMALLEST_FIRST);
      if (smaller.isPresent()) {
        best = smaller.get();
        reductions = DrawShrinker.of(best.generated().draws()).iterator();
      }
    }
    return best;
  }

  /**
   * Starts like the given input, perhaps a little smaller, and goes on at random on the same scale.
   */
  private DrawSource sourceNear(GeneratedInput from) {
    int kept = random.between(0, Math.min(from.draws().size(), 4));
    List<Long> given = new ArrayList<>(from.draws().subList(0, kept));
    given.replaceAll(draw -> random.oneIn(2) ? Math.max(0, draw - 1) : draw);
    long scale = Math.max(4, Math.min(from.largestDraw(), Long.MAX_VALUE / 2));
    return new DrawSource(given, random.between(0, Long.MAX_VALUE), random.between(1, 2 * scale));
  }

  private static Iterator<DrawSource> some(Supplier<DrawSource> sources) {
    return Stream.generate(sources).limit(SOURCES_PER_BATCH).iterator();
  }

  /** A batch of inputs that are new, and smaller than the best failure if there is one. */
  private List<GeneratedInput> gather(Iterator<DrawSource> sources, Optional<Failure> best) {
    boolean slow = best.filter(it -> it.counterexample().verdict() == Verdict.TLE).isPresent();
    List<GeneratedInput> batch = new ArrayList<>();
    Set<UUID> inBatch = new HashSet<>();
    int characters = 0;
    while (sources.hasNext()
        && batch.size() < (slow ? SLOW_BATCH : BATCH)
        && characters < BATCH_CHARACTERS
        && hasTime.getAsBoolean()) {
      GeneratedInput generated = generator.apply(sources.next());
      UUID digest = digest(generated);
      if (best.map(it -> generated.isSmallerThan(it.generated())).orElse(true)
          && !tried.contains(digest)
          && inBatch.add(digest)) {
        batch.add(generated);
        characters += generated.input().length();
      }
    }
    return batch;
  }

  private Optional<Failure> attempt(List<GeneratedInput> batch, Comparator<GeneratedInput> order) {
    if (batch.isEmpty() || !hasTime.getAsBoolean()) {
      return Optional.empty();
    }
    List<GeneratedInput> sorted = batch.stream().sorted(order).toList();
    BatchResult result = judge.apply(sorted);
    sorted.subList(0, result.passed()).forEach(generated -> tried.add(digest(generated)));
    result.failure().ifPresent(failure -> tried.add(digest(failure.generated())));
    return result.failure();
  }

  private static UUID digest(GeneratedInput generated) {
    return UUID.nameUUIDFromBytes(generated.input().getBytes(UTF_8));
  }
}
