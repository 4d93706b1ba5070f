package weir.model.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTest {
  private static final int SLOTS = 100_000;

  static Stream<Value> values() {
    return Stream.of(
        new Constant(3),
        new Uniform(1, 5),
        new Poisson(0.2, 1),
        new Poisson(900, 0.5),
        new Cycle(new Uniform(0, 2), 0.6, 100, 7),
        new Bursty(new Poisson(2, 1), 5, 4, 12),
        new TraceSeries(new long[] {0, 3}, new double[] {1, 5}, 4));
  }

  private static double[] draws(Value value, int index) {
    Value.Sampler sampler = value.sampler(42, 0, 3);
    double[] into = new double[3];
    return IntStream.range(0, SLOTS)
        .mapToDouble(
            slot -> {
              sampler.draw(slot, into);
              return into[index];
            })
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("values")
  void drawsHaveTheStatedMeanAlsoWhenRescaled(Value value) {
    assertThat(Arrays.stream(draws(value.times(2), 1)).average().orElseThrow())
        .isCloseTo(2 * value.mean(), withinPercentage(2));
  }

  @ParameterizedTest
  @MethodSource("values")
  void aDrawDependsOnStreamIndexAndSlotAlone(Value value) {
    double[] inOrder = draws(value, 2);
    Value.Sampler alone = value.sampler(42, 2, 3);
    double[] into = new double[3];
    for (int slot : new int[] {977, 5, 6, 99_999, 0}) {
      alone.draw(slot, into);
      assertThat(into).containsExactly(0, 0, inOrder[slot]);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 4, 1500})
  void aPoissonCountsVarianceIsItsMean(double mean) {
    double variance =
        Arrays.stream(draws(new Poisson(mean, 1), 0))
            .map(x -> (x - mean) * (x - mean))
            .average()
            .orElseThrow();
    assertThat(variance).isCloseTo(mean, withinPercentage(3));
  }

  @Test
  void burstsLastAsLongAsStated() {
    double[] drawn = draws(new Bursty(new Constant(1), 5, 4, 12), 0);
    long inBursts = Arrays.stream(drawn).filter(x -> x > 1).count();
    long bursts = IntStream.range(1, SLOTS).filter(slot -> drawn[slot] > drawn[slot - 1]).count();
    assertThat((double) inBursts / (double) bursts).isCloseTo(4, withinPercentage(4));
  }

  /** Stored checkpoints go on only if these stay. It is SplitMix64's first output for seed 0. */
  @Test
  void randomNumbersAreThoseOfSplitMix64() {
    assertThat(Randomness.unit(0, 1)).isEqualTo((double) (0xE220A8397B1DCDAFL >>> 12) * 0x1p-52);
  }
}
