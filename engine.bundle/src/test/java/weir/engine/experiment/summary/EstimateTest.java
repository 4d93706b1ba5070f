package weir.engine.experiment.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import weir.sim.Estimate;

class EstimateTest {
  @Test
  void usesStudentsQuantile() {
    // The variance of 1..5 is 2.5, and tables give t(4) = 2.776445 and t(1) = 12.706205.
    Estimate five = Estimate.of(1, 2, 3, 4, 5);
    assertThat(five.mean()).isEqualTo(3);
    assertThat(five.high()).isCloseTo(3 + 2.776445 * Math.sqrt(2.5 / 5), within(1e-6));
    assertThat(Estimate.of(0, 2).low()).isCloseTo(1 - 12.706205, within(1e-6));
  }

  @Test
  void oneSampleHasNoInterval() {
    assertThat(Estimate.of(7).mean()).isEqualTo(7);
    assertThat(Estimate.of(7).hasInterval()).isFalse();
    assertThat(Estimate.of(7).excludesZero()).isFalse();
  }

  @Test
  void equalSamplesGiveExactlyTheirValue() {
    assertThat(Estimate.of(0.1, 0.1, 0.1)).isEqualTo(new Estimate(0.1, 0));
  }

  @Test
  void anUndefinedSampleLeavesNoMean() {
    assertThat(Estimate.of(1, Double.NaN, 3).exists()).isFalse();
    assertThat(Estimate.of().exists()).isFalse();
  }
}
