package weir.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.model.scenario.Service;

class DelayStoresTest {
  @Test
  void mergedParcelsKeepTheirAmountAndMeanArrival() {
    Parcels line = new Parcels(16);
    boolean exact = true;
    for (int slot = 0; slot < 10_000; slot++) {
      exact &= line.add(slot, 2);
      assertThat(line.cellCount()).isLessThanOrEqualTo(2 * 16);
    }
    double amount = 0;
    double slots = 0;
    while (!line.isEmpty()) {
      double arrival = line.firstArrival();
      double taken = line.take(Double.MAX_VALUE);
      amount += taken;
      slots += arrival * taken;
    }
    assertThat(exact).isFalse();
    assertThat(amount).isEqualTo(20_000);
    assertThat(slots / amount).isCloseTo(4999.5, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "2048, 2048", "4095, 4095", "4097, 4096", "8195, 8192", "1000300, 1000192"})
  void longDelaysAreRoundedDownOnlySlightly(double delay, double reported) {
    DelayHistogram histogram =
        new DelayHistogram(
            new Service("s", List.of(), List.of(), OptionalInt.empty(), OptionalInt.empty()));
    histogram.add(delay, 0.5);
    assertThat(histogram.summary(new Waiting(0, 0, 0), true).p99()).isEqualTo(reported);
    assertThat(histogram.summary(new Waiting(0, 0, 0), true).mean()).isEqualTo(delay);
  }
}
