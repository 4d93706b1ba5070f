package weir.policy.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import weir.engine.run.RunRecord;
import weir.engine.sim.Simulation;
import weir.model.scenario.ScenarioModel;
import weir.policy.BuiltIn;

class NearestTest {
  /** Two services a slot enter a ring of 5 at VM 0, which runs a. Only VM 1 runs b. */
  private static ScenarioModel ring(String... settings) {
    Stream<String> base =
        Stream.of(
            "slots=200",
            "topology.ring=5",
            "vms.price=1",
            "links.price=1",
            "vms.allowed=[]",
            "vms.each={'0': {'allowed': ['a']}, '1': {'allowed': ['b']}}",
            "services=[{'name': 's', 'chain': ['a', 'b'], 'arrivals': 2, 'ingress': ['0']}]");
    return BuiltIn.paper(Stream.concat(base, Stream.of(settings)).toArray(String[]::new));
  }

  private static void assertMoves(ScenarioModel scenario, int moves, int slots) {
    RunRecord run = BuiltIn.run(scenario, "nearest");
    assertThat(run.cost()).isCloseTo(moves * 2 * 2, within(1e-9));
    assertThat(run.delay().orElseThrow()).isCloseTo(slots, within(1e-9));
  }

  @Test
  void servesAtOnceAlongTheShortestPath() {
    assertMoves(ring(), 3, 3);
  }

  @Test
  void goesRoundAFailedLinkAndComesBack() {
    String down = "{'slot': 20, 'link': '0<->1', 'state': 'down'}";
    assertMoves(ring("events=[" + down + "]"), 6, 6);
    assertMoves(ring("events=[" + down + ", {'slot': 50, 'link': '0<->1', 'state': 'up'}]"), 3, 3);
  }

  @Test
  void countsLatency() {
    assertMoves(ring("links.each={'0->1': {'latency': 2}}"), 3, 5);
    assertMoves(ring("links.each={'0->1': {'latency': 4}}"), 6, 6);
  }

  @Test
  void goesOnToTheEgress() {
    assertMoves(ring("services.0.egress='3'"), 5, 5);
  }

  @Test
  void processedWorkLeavesAndReturnsForTheSameVnf() {
    RunRecord run = BuiltIn.run(ring("services.0.chain=['b', 'a', 'a']"), "nearest");
    assertThat(run.throughput()).isCloseTo(2, within(0.1));
  }

  @Test
  void givesAMissingVnfANode() {
    RunRecord run =
        BuiltIn.run(BuiltIn.paper("slots=400", "vms.initial='f1'", "services.*.rate=2"), "nearest");
    assertThat(run.delay().orElseThrow()).isLessThan(10);
  }

  @Test
  void dealsTheVnfsOutWhenSwappedIn() {
    try (Simulation simulation = new Simulation(BuiltIn.paper(), 1, false)) {
      BuiltIn.advance(simulation, BuiltIn.policy("lean", simulation.network()), 300);
      BuiltIn.advance(simulation, BuiltIn.policy("nearest", simulation.network()), 20);
      assertThat(IntStream.range(0, 7).map(simulation::vnf)).containsExactly(0, 1, 2, 0, 1, 2, 0);
    }
  }
}
