package weir.policy.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import weir.api.Policy;
import weir.engine.sim.Simulation;
import weir.model.document.ScenarioDocument;
import weir.model.scenario.ScenarioModel;
import weir.policy.BuiltIn;

/** Every slot's cost and backlog, against an independent implementation of the model. */
class ConformanceTest {
  static Stream<Arguments> cases() {
    return Stream.of("four-vms", "repeated-vnf", "uneven-chains")
        .flatMap(
            name ->
                Stream.of("dual", "two-timescale", "heuristic", "learn-and-adapt")
                    .flatMap(
                        policy ->
                            Stream.of(
                                Arguments.of(name, policy, policy),
                                Arguments.of(name, "cluster:base=" + policy, policy))));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matchesInEverySlot(String name, String policy, String expected) throws IOException {
    Path folder = Path.of("src/test/resources/conformance", name);
    ScenarioModel scenario =
        ScenarioDocument.open(folder.resolve("scenario.json").toString()).load().scenario();
    List<String> rows = Files.readAllLines(folder.resolve("expected/" + expected + ".csv"));
    assertThat(rows).hasSize((int) scenario.slots() + 1);
    try (Simulation sim = new Simulation(scenario, 1, false)) {
      Policy deciding = BuiltIn.policy(policy, sim.network());
      for (String row : rows.subList(1, rows.size())) {
        double[] cells =
            Arrays.stream(row.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
        BuiltIn.advance(sim, deciding, 1);
        assertThat(sim.cost()).as(row).isCloseTo(cells[1], within(1e-6 * Math.max(1, cells[1])));
        assertThat(sim.backlog()).as(row).isCloseTo(cells[2], within(1e-6 * Math.max(1, cells[2])));
      }
    }
  }
}
