package weir.policy.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import weir.engine.run.RunRecord;
import weir.model.scenario.ScenarioModel;
import weir.policy.BuiltIn;

class BackpressureTest {
  @Test
  void isBlindToPrices() {
    RunRecord usual = BuiltIn.run(BuiltIn.paper("slots=500"), "backpressure");
    RunRecord expensive =
        BuiltIn.run(BuiltIn.paper("slots=500", "links.price=1000"), "backpressure");
    assertThat(expensive.backlog()).isEqualTo(usual.backlog());
    assertThat(expensive.cost()).isGreaterThan(usual.cost());
  }

  @Test
  void servesAtTheFullRate() {
    ScenarioModel single =
        BuiltIn.paper(
            "slots=100",
            "topology.mesh=1",
            "vms.capacity=4",
            "vms.price=1000",
            "services=[{'name': 's', 'chain': ['a'], 'arrivals': 5}]");
    assertThat(BuiltIn.run(single, "backpressure").throughput()).isEqualTo(4);
  }

  /** With a second host on the way, raw and processed work would take turns on the same links. */
  @Test
  void theBiasKeepsLightTrafficOnTheShortestPath() {
    ScenarioModel ring =
        BuiltIn.paper(
            "slots=1000",
            "topology.ring=12",
            "vms.allowed=[]",
            "vms.each={'0': {'allowed': ['a']}}",
            "services=[{'name': 's', 'chain': ['a'], 'arrivals': 1, 'ingress': ['0'], 'egress': '4'}]");
    assertThat(BuiltIn.run(ring, "backpressure:bias=10").delay()).hasValue(5);
    assertThat(BuiltIn.run(ring, "backpressure").delay().orElseThrow()).isGreaterThan(10);
  }
}
