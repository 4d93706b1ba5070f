package weir.policy.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.engine.run.RunRecord;
import weir.model.document.ScenarioDocument;
import weir.model.scenario.ScenarioModel;
import weir.policy.BuiltIn;
import weir.testing.NeedsSharedData;
import weir.testing.SharedData;

/** Long-run means, against those of an independent implementation with other random numbers. */
class ReferenceFiguresTest {
  @ParameterizedTest
  @CsvSource({
    "heuristic, 158.2, 8679",
    "dual, 118.1, 6140",
    "two-timescale, 119.8, 6268",
    "learn-and-adapt, 120.3, 1926"
  })
  void paper(String policy, double cost, double backlog) {
    check(BuiltIn.paper(), 20, policy, cost, backlog);
  }

  @ParameterizedTest
  @CsvSource({
    "heuristic, 158.0, 8677",
    "dual, 117.3, 6052",
    "two-timescale, 119.0, 6178",
    "learn-and-adapt, 119.6, 1918"
  })
  void everyCapacity15(String policy, double cost, double backlog) {
    check(BuiltIn.paper("vms.capacity=15", "links.capacity=15"), 3, policy, cost, backlog);
  }

  @NeedsSharedData
  @ParameterizedTest
  @CsvSource({
    "heuristic, 105.8, 9308",
    "dual, 77.7, 6154",
    "two-timescale, 79.9, 6330",
    "learn-and-adapt, 80.1, 3156"
  })
  void abilene(String policy, double cost, double backlog) {
    ScenarioDocument zoo =
        ScenarioDocument.open(SharedData.path("topologies/zoo/Abilene.graphml").toString());
    check(
        zoo.with("vms.capacity=15").with("links.capacity=15").load().scenario(),
        3,
        policy,
        cost,
        backlog);
  }

  @ParameterizedTest
  @CsvSource({
    "heuristic, 153.9, 91722",
    "two-timescale, 108.4, 66325",
    "learn-and-adapt, 108.5, 29258"
  })
  void smallEpsilon(String policy, double cost, double backlog) {
    check(
        BuiltIn.paper("vms.capacity=15", "links.capacity=15", "slots=100000"),
        1,
        policy + ":epsilon=0.01",
        cost,
        backlog);
  }

  private static void check(
      ScenarioModel scenario, int seeds, String policy, double cost, double backlog) {
    List<RunRecord> runs =
        IntStream.rangeClosed(1, seeds)
            .parallel()
            .mapToObj(seed -> BuiltIn.run(scenario.withSeed(seed), policy))
            .toList();
    assertThat(runs.stream().mapToDouble(RunRecord::cost).average().orElseThrow())
        .isCloseTo(cost, withinPercentage(2));
    assertThat(runs.stream().mapToDouble(RunRecord::backlog).average().orElseThrow())
        .isCloseTo(backlog, withinPercentage(5));
  }
}
