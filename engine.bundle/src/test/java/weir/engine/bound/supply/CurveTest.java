package weir.engine.bound.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weir.model.value.Bursty;
import weir.model.value.Cycle;
import weir.model.value.Poisson;
import weir.model.value.TraceSeries;
import weir.model.value.Uniform;
import weir.model.value.Value;

/** Holds the closed forms against the draws that a simulation makes. */
class CurveTest {
  private static final Slots SLOTS = new Slots(5, 40_005);

  static Stream<Value> prices() {
    Value trace = new TraceSeries(new long[] {0, 2, 3}, new double[] {0.5, 0, 2}, 7);
    return Stream.of(
        new Uniform(0.1, 1),
        new Uniform(0, 2),
        new Uniform(1, 1 + 1e-9),
        new Poisson(3.5, 0.2),
        new Cycle(new Uniform(0.1, 1), 1, 24, 3),
        new Cycle(new Poisson(2, 0.3), 0.5, 7.5, 0),
        new Bursty(new Cycle(trace, 0.5, 4, 0), 4, 2, 3),
        trace);
  }

  @ParameterizedTest
  @MethodSource("prices")
  void expectationsAgreeWithSampling(Value price) throws Exception {
    Value capacity = new TraceSeries(new long[] {0, 1, 2}, new double[] {1, 0, 3}, 3);
    Curve curve = new Curve(new Mixture(List.of(new Phase(SLOTS, price, capacity))));
    double[] drawn = draws(price);

    for (double weight : new double[] {0.5, 2, 5, 100}) {
      double load = 0;
      double gain = 0;
      for (int i = 0; i < drawn.length; i++) {
        double x = Math.min(weight / (2 * drawn[i]), capacity.meanAt(SLOTS.from() + i));
        load += x / drawn.length;
        gain += (weight * x - drawn[i] * x * x) / drawn.length;
      }
      assertThat(curve.load(weight)).isCloseTo(load, within(0.02 * load));
      assertThat(curve.gain(weight)).isCloseTo(gain, within(0.02 * gain));
      assertThat((curve.gain(weight + 1e-5) - curve.gain(weight - 1e-5)) / 2e-5)
          .isCloseTo(curve.load(weight), within(1e-5));
      assertThat(curve.solve(curve.load(weight) + 0.1 * weight, 0.1, 0))
          .isCloseTo(weight, within(1e-9 * weight));
    }
  }

  private static double[] draws(Value price) {
    Value.Sampler sampler = price.sampler(1, 0, 1);
    double[] drawn = new double[(int) SLOTS.length()];
    double[] one = new double[1];
    for (int i = 0; i < drawn.length; i++) {
      sampler.draw(SLOTS.from() + i, one);
      drawn[i] = one[0];
    }
    return drawn;
  }
}
