package judge.authoring.stress;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import judge.checking.ApiTool.DrawSource;

/**
 * Ways to make a generator's draws simpler, the boldest first. They know nothing of what a draw
 * means, so many lead nowhere; the search keeps those that give a smaller input.
 */
final class DrawShrinker {
  /** Generators draw their sizes first, so the early draws get the closest attention. */
  private static final int EARLY = 40;

  private static final int EARLY_PAIRS = 12;
  private static final int EARLY_COUNTS = 3;
  private static final int SHORT_RUN = 8;
  private static final int RUNS_OF_A_LENGTH = 32;
  private static final List<Consumer<DrawShrinker>> KINDS =
      List.of(
          DrawShrinker::lowerAll,
          DrawShrinker::lowerOne,
          DrawShrinker::dropRuns,
          DrawShrinker::dropFirstElements,
          DrawShrinker::changePairs);

  private final List<Long> draws;
  private final List<Consumer<List<Long>>> edits = new ArrayList<>();

  private DrawShrinker(List<Long> draws) {
    this.draws = draws;
  }

  /**
   * The kinds take turns, so that a run of small gains from one never crowds out a large gain from
   * another. Each source is built only when it is asked for, as a list of draws can be long.
   */
  static Stream<DrawSource> of(List<Long> draws) {
    List<DrawShrinker> kinds = new ArrayList<>();
    for (Consumer<DrawShrinker> kind : KINDS) {
      DrawShrinker reductions = new DrawShrinker(draws);
      kind.accept(reductions);
      kinds.add(reductions);
    }
    int turns = kinds.stream().mapToInt(kind -> kind.edits.size()).max().orElse(0);
    return IntStream.range(0, turns)
        .boxed()
        .flatMap(
            turn ->
                kinds.stream()
                    .filter(kind -> turn < kind.edits.size())
                    .map(kind -> kind.apply(kind.edits.get(turn))));
  }

  private DrawSource apply(Consumer<List<Long>> edit) {
    List<Long> copy = new ArrayList<>(draws);
    edit.accept(copy);
    return exactly(copy);
  }

  /** These draws, and zeros if the generator asks for more. */
  static DrawSource exactly(List<Long> draws) {
    return new DrawSource(draws, 0, 0);
  }

  /** Keeps the proportions between values, such as weights and the capacity that they fill. */
  private void lowerAll() {
    List<UnaryOperator<Long>> rules = List.of(d -> 0L, d -> d / 2, d -> Math.max(0, d - 1));
    for (int spared = 0; spared < Math.min(draws.size(), EARLY_COUNTS); spared++) {
      int keep = spared;
      for (UnaryOperator<Long> rule : rules) {
        edits.add(copy -> copy.subList(keep, copy.size()).replaceAll(rule));
        edits.add(
            copy -> {
              copy.replaceAll(rule);
              copy.set(keep, draws.get(keep));
            });
      }
    }
  }

  private void lowerOne() {
    for (int i = 0; i < Math.min(draws.size(), EARLY); i++) {
      int index = i;
      for (long step = draws.get(i); step > 0; step /= 2) {
        long lower = draws.get(i) - step;
        edits.add(copy -> copy.set(index, lower));
      }
    }
  }

  private void dropRuns() {
    TreeSet<Integer> lengths = new TreeSet<>();
    for (int length = draws.size() / 2; length > 0; length /= 2) {
      lengths.add(length);
    }
    for (int length = 1; length <= SHORT_RUN; length++) {
      lengths.add(length);
    }
    for (int length : lengths.descendingSet()) {
      int sparse = draws.size() / RUNS_OF_A_LENGTH;
      int stride = sparse == 0 ? 1 : Math.max(length / 2, sparse);
      for (int start = 0; start + length <= draws.size(); start += stride) {
        dropRun(start, length);
      }
    }
  }

  /** Elements leave a list only if the draw that counted them goes down too, whichever that is. */
  private void dropRun(int start, int length) {
    for (int count = 0; count < start; count++) {
      if (count < EARLY_COUNTS || count == start - 1) {
        for (int drawsEach = 1; drawsEach <= 3 && drawsEach < length; drawsEach++) {
          drop(start, length, count, length % drawsEach == 0 ? length / drawsEach : 0);
        }
        drop(start, length, count, 1);
      }
    }
    edits.add(copy -> copy.subList(start, start + length).clear());
    edits.add(copy -> Collections.fill(copy.subList(start, start + length), 0L));
  }

  /** The first of several cases in one input may have taken any number of draws. */
  private void dropFirstElements() {
    for (int count = 0; count < EARLY_COUNTS; count++) {
      for (int length = SHORT_RUN + 1; length < Math.min(draws.size() - count, 200); length++) {
        drop(count + 1, length, count, 1);
      }
    }
  }

  private void drop(int start, int length, int count, int elements) {
    if (elements > 0 && draws.get(count) >= elements) {
      edits.add(
          copy -> {
            copy.subList(start, start + length).clear();
            copy.set(count, copy.get(count) - elements);
          });
    }
  }

  /** For failures that depend on two values together: their order, difference or sum. */
  private void changePairs() {
    for (int j = 1; j < Math.min(draws.size(), EARLY_PAIRS); j++) {
      for (int i = 0; i < j; i++) {
        long first = draws.get(i);
        long second = draws.get(j);
        if (first > second) {
          setPair(i, second, j, first);
        }
        for (long step = Math.min(first, second); step > 0; step /= 2) {
          setPair(i, first - step, j, second - step);
        }
        if (first > 0 && second < Long.MAX_VALUE) {
          setPair(i, first - 1, j, second + 1);
        }
      }
    }
  }

  private void setPair(int i, long atI, int j, long atJ) {
    edits.add(
        copy -> {
          copy.set(i, atI);
          copy.set(j, atJ);
        });
  }
}
