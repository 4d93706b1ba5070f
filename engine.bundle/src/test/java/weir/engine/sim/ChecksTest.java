package weir.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import weir.api.Decision;
import weir.api.Network;
import weir.api.Policy;
import weir.model.document.ScenarioDocument;
import weir.model.scenario.ScenarioModel;

class ChecksTest {
  private static Arguments illegal(String reason, Consumer<Decision> decider) {
    return Arguments.of(reason, decider);
  }

  static Stream<Arguments> illegalDecisions() {
    return Stream.of(
        illegal("load of 10.5, over its capacity of 10", d -> d.process(0, 0, 10.5)),
        illegal("link a->b was given a load of 11.0", d -> d.send(0, 0, 11)),
        illegal("amount NaN", d -> d.process(0, 0, Double.NaN)),
        illegal("amount NaN", d -> d.send(0, 0, Double.NaN)),
        illegal("amount -1.0", d -> d.process(0, 0, -1)),
        illegal("amount -1.0", d -> d.send(0, 0, -1)),
        illegal("amount Infinity", d -> d.send(0, 0, Double.POSITIVE_INFINITY)),
        illegal("link b->a cannot take from a queue at VM a", d -> d.send(1, 0, 1)),
        illegal("which needs g, but has f installed", d -> d.process(0, 1, 1)),
        illegal("which needs only to reach its egress", d -> d.process(0, 2, 1)),
        illegal("VM b is not allowed to install f", d -> d.install(1, 0)),
        illegal("no VNF 2", d -> d.install(0, 2)),
        illegal("no node -1", d -> d.install(-1, 0)),
        illegal("no node 2", d -> d.process(2, 0, 1)),
        illegal("no stage 3", d -> d.process(0, 3, 1)),
        illegal("no link 2", d -> d.send(2, 0, 1)),
        illegal("no queue -1", d -> d.send(0, Network.NONE, 1)),
        illegal(
            "VM a was given two moves",
            d -> {
              d.process(0, 0, 1);
              d.process(0, 0, 1);
            }),
        illegal(
            "a->b was given two moves",
            d -> {
              d.send(0, 0, 1);
              d.send(0, 1, 1);
            }),
        illegal(
            "which needs f, but has g installed",
            d -> {
              d.process(0, 0, 1);
              d.install(0, 1);
            }));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("illegalDecisions")
  void anIllegalDecisionIsNamedAndLeavesNoTrace(String reason, Consumer<Decision> decider) {
    Rig rig = new Rig("services.0.egress='b'", "vms.each.b.allowed=['g']").idle();
    Rig untouched = new Rig("services.0.egress='b'", "vms.each.b.allowed=['g']").idle();
    assertThatThrownBy(() -> rig.step(decider))
        .isInstanceOf(IllegalDecisionException.class)
        .hasMessageContaining(reason);
    assertThatThrownBy(rig.sim::commit).isInstanceOf(IllegalStateException.class);
    rig.step(d -> d.send(0, 0, 3));
    untouched.step(d -> d.send(0, 0, 3));
    assertThat(rig.sim.save()).usingRecursiveComparison().isEqualTo(untouched.sim.save());
  }

  @Test
  void catchingTheRefusalDoesNotSaveADecision() {
    Consumer<Decision> sly =
        d -> assertThatThrownBy(() -> d.send(0, 0, 11)).hasMessageContaining("capacity");
    assertThatThrownBy(() -> new Rig().step(sly)).isInstanceOf(IllegalDecisionException.class);
  }

  @Test
  void instancesShareOneMoveOnTheLinkBetweenTheirVms() {
    Rig rig = new Rig("vms.instances=2");
    Consumer<Decision> both =
        d -> {
          d.send(rig.net.firstLink(0), rig.in(0, 0), 1);
          d.send(rig.net.firstLink(1) + 1, rig.in(1, 0), 1);
        };
    assertThatThrownBy(() -> rig.step(both))
        .hasMessage("link a#1->b#1 was given two moves in one slot");
  }

  @Test
  void aFaultOnAHelperThreadReachesTheCaller() {
    ScenarioModel large =
        ScenarioDocument.open("paper").with("topology.grid=[30,30]").load().scenario();
    try (Simulation sim = new Simulation(large, 3, false)) {
      Policy faulty = (slot, d) -> slot.forAllVms((lane, from, to) -> d.process(to - 1, 0, -to));
      Policy nested =
          (slot, d) -> slot.forAllVms((lane, from, to) -> slot.forAllVms((l, f, t) -> {}));
      assertThatThrownBy(() -> sim.decide(faulty)).isInstanceOf(IllegalDecisionException.class);
      assertThatThrownBy(() -> sim.decide(nested)).hasMessageContaining("from within");
      sim.decide((slot, d) -> {});
      sim.commit();
      assertThat(sim.backlog()).isCloseTo(sim.arrived(), within(1e-9));
    }
  }
}
