package weir.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import weir.api.Policy;
import weir.engine.bound.Bound;
import weir.engine.bound.Headroom;
import weir.engine.sim.Simulation;
import weir.model.scenario.ScenarioModel;
import weir.model.value.TraceSeries;
import weir.model.value.Value;

/** Holds the bound against real runs on random networks: none is below it, and one comes close. */
class BoundTest {
  private static final int SEEDS = 10;
  private static final int TRACE_ROWS = 7;

  /** With traces in place of distributions there is no sampling error to hide behind. */
  @Property(tries = 20, seed = "1")
  void noPolicyIsBelowTheBoundOnTraces(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 7) int vms) throws Exception {
    ScenarioModel scenario =
        atHalfLoad(recorded(RandomScenario.withAllFeatures(seed, vms)), 10, 150);
    Bound bound = Bound.of(scenario);

    assertThat(bound.distance().orElseThrow()).isLessThan(0.01);
    for (String name : BuiltIn.names()) {
      assertThat(excess(scenario, name, bound)).as(name).isGreaterThan(-1e-9);
    }
  }

  @Property(tries = 5, seed = "2")
  void noPolicyIsBelowTheBoundBeyondSamplingError(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int vms) throws Exception {
    Map<String, List<Double>> excesses = new TreeMap<>();
    for (int draw = 0; draw < SEEDS; draw++) {
      ScenarioModel drawn = RandomScenario.withAllFeatures(seed, vms).withSeed(draw);
      ScenarioModel scenario = atHalfLoad(drawn, 50, 300);
      Bound bound = Bound.of(scenario);
      for (String name : BuiltIn.names()) {
        excesses.computeIfAbsent(name, n -> new ArrayList<>()).add(excess(scenario, name, bound));
      }
    }

    excesses.forEach(
        (name, sample) -> {
          double mean = sample.stream().mapToDouble(x -> x).sum() / SEEDS;
          double squares = sample.stream().mapToDouble(x -> (x - mean) * (x - mean)).sum();
          double standardError = Math.sqrt(squares / (SEEDS - 1) / SEEDS);
          assertThat(mean).as(name).isGreaterThan(-4 * standardError);
        });
  }

  @Property(tries = 6, seed = "3")
  void theExactMinimiserApproachesTheBoundAsEpsilonFalls(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int vms) throws Exception {
    ScenarioModel network = recorded(RandomScenario.plain(seed, vms));
    double before = Double.POSITIVE_INFINITY;
    for (double epsilon : new double[] {0.5, 0.05, 0.005}) {
      long warmup = Math.round(150 / epsilon);
      ScenarioModel scenario = atHalfLoad(network, warmup, warmup + 1000 * TRACE_ROWS);
      Bound bound = Bound.of(scenario);

      double excess = excess(scenario, "dual:exclusive=false,epsilon=" + epsilon, bound);

      double share = excess / bound.value().orElseThrow();
      assertThat(share).as("at epsilon %s", epsilon).isBetween(-1e-9, before);
      before = share;
    }
    assertThat(before).isLessThan(0.01);
  }

  /** A run's cost above the bound, once the growth of its queues is valued at the multipliers. */
  private static double excess(ScenarioModel scenario, String spec, Bound bound) {
    try (Simulation simulation = new Simulation(scenario, 1, false)) {
      Policy policy = BuiltIn.policy(spec, simulation.network());
      double[] multipliers = bound.multipliers(simulation.network());
      int measured = (int) (scenario.slots() - scenario.warmup());
      BuiltIn.advance(simulation, policy, (int) scenario.warmup());
      double before = spentAndOwed(simulation, multipliers);
      BuiltIn.advance(simulation, policy, measured);
      double cost = (spentAndOwed(simulation, multipliers) - before) / measured;
      return cost - bound.value().orElseThrow();
    }
  }

  private static double spentAndOwed(Simulation simulation, double[] multipliers) {
    return simulation.totalCost()
        + IntStream.range(0, multipliers.length)
            .mapToDouble(queue -> multipliers[queue] * simulation.backlog(queue))
            .sum();
  }

  private static ScenarioModel atHalfLoad(ScenarioModel scenario, long warmup, long slots)
      throws InterruptedException {
    Rewrite timing = new Rewrite(price -> price, arrivals -> arrivals);
    double headroom = Headroom.of(timing.of(scenario, warmup, slots)).low();
    Assume.that(headroom > 0);
    return new Rewrite(price -> price, arrivals -> arrivals.times(headroom / 2))
        .of(scenario, warmup, slots);
  }

  /** Replaces all prices and arrivals by short, repeating traces of their own draws. */
  private static ScenarioModel recorded(ScenarioModel scenario) {
    Random streams = new Random(scenario.seed());
    UnaryOperator<Value> recorder =
        value -> {
          double[] rows = new double[TRACE_ROWS];
          value.sampler(streams.nextLong(), 0, TRACE_ROWS).draw(0, rows);
          return new TraceSeries(LongStream.range(0, TRACE_ROWS).toArray(), rows, TRACE_ROWS);
        };
    return new Rewrite(recorder, recorder).of(scenario, scenario.warmup(), scenario.slots());
  }
}
