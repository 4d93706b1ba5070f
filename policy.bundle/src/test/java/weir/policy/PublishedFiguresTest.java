package weir.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.engine.catalog.PolicySpec;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.sim.Observation;

class PublishedFiguresTest {
  private static Runner start(String policy, String... settings) {
    return Runner.start(
        BuiltIn.catalog(), BuiltIn.paper(settings), PolicySpec.parse(policy), RunSettings.DEFAULTS);
  }

  @Test
  void theToolkitPublishesTheMultipliersOfTheLastSlot() throws InterruptedException {
    try (Runner run = start("two-timescale")) {
      run.advance(100);
      Observation before = run.observe();
      double[] expected =
          IntStream.range(0, before.network().queues())
              .mapToDouble(queue -> 0.1 * before.backlog(queue))
              .toArray();
      run.advance(1);
      assertThat(run.figures().get("multipliers")).containsExactly(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"heuristic", "learn-and-adapt", "backpressure", "lean"})
  void policiesWithMultipliersPublishThemOnceTheyHaveDecided(String policy)
      throws InterruptedException {
    try (Runner run = start(policy, "vms.instances=2")) {
      assertThat(run.figures()).doesNotContainKey("multipliers");
      run.advance(10);
      double[] multipliers = run.figures().get("multipliers");
      assertThat(multipliers).hasSize(run.observe().network().queues());
      assertThat(Arrays.stream(multipliers).distinct().count()).isGreaterThan(1);
    }
  }
}
