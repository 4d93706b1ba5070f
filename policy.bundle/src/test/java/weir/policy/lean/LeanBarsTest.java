package weir.policy.lean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.engine.run.RunRecord;
import weir.model.scenario.ScenarioModel;
import weir.policy.BuiltIn;

/** What lean promises against the paper's policies, on one seed of a few cheap cases. */
class LeanBarsTest {
  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "5 | seed=1",
        "3 | services.*.rate=14",
        "3 | topology.ring=8",
        "3 | services.*.ingress=['0']",
        "2 | services.*.arrivals={'daily': {'uniform': [0, 2]}, 'swing': 0.6, 'period': 2880}",
        "3 | vms.price={'daily': {'uniform': [0.1, 1]}, 'swing': 0.6, 'period': 2880};"
            + " links.price={'daily': {'uniform': [0.1, 1]}, 'swing': 0.6, 'period': 2880}",
        "2 | events=[{'slot': 12000, 'link': '0<->1', 'state': 'down'}]"
      })
  void aFractionOfTheBacklogAtTheSameCost(double times, String settings) {
    ScenarioModel scenario = BuiltIn.paper(settings.split("; "));
    RunRecord learning = BuiltIn.run(scenario, "learn-and-adapt");
    RunRecord plain = BuiltIn.run(scenario, "two-timescale");
    RunRecord lean = BuiltIn.run(scenario, "lean");
    assertThat(lean.cost()).isLessThan(1.01 * learning.cost());
    assertThat(times * lean.backlog()).isLessThan(Math.min(learning.backlog(), plain.backlog()));
  }

  @Test
  void patienceTradesDelayForCost() {
    ScenarioModel scenario = BuiltIn.paper("slots=8000");
    List<RunRecord> runs =
        Stream.of(0.5, 1.0, 2.0, 8.0)
            .map(patience -> BuiltIn.run(scenario, "lean:patience=" + patience))
            .toList();
    assertThat(runs).extracting(RunRecord::backlog).isSorted().doesNotHaveDuplicates();
    assertThat(runs).extracting(run -> -run.cost()).isSorted().doesNotHaveDuplicates();
  }
}
