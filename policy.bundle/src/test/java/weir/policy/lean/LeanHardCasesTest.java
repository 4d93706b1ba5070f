package weir.policy.lean;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.Policy;
import weir.engine.run.RunRecord;
import weir.engine.sim.Simulation;
import weir.model.scenario.ScenarioModel;
import weir.policy.BuiltIn;

/** Cases in which a policy that finds its own units could stall, overshoot or never settle. */
class LeanHardCasesTest {
  private static RunRecord run(String settings) {
    return BuiltIn.run(BuiltIn.paper(("slots=8000; " + settings).split("; ")), "lean");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "everything free | vms.price=0; links.price=0",
        "nearly free links | links.price=0.0001",
        "free links within VMs | topology.ring=4; vms.instances=2; links.price=2;"
            + " services.0.chain=['a', 'b', 'c', 'd']; services.1.chain=['a', 'b'];"
            + " services.*.rate=3",
        "small, nearly free VMs | topology.ring=6; links.each={'2<->3': {'price': 0.0001}};"
            + " vms.each={'2': {'price': 0.0001, 'capacity': 1}, '3': {'price': 0.0001,"
            + " 'capacity': 1}}",
        "cheap VMs that are full | topology.ring=8; vms.price=0.001; vms.capacity=1;"
            + " links.price=0.001; vms.each={'0': {'price': 1, 'capacity': 30}, '1': {'price': 1,"
            + " 'capacity': 30}}; services.*.rate=3",
        "slow installation | vms.installation={'time': 3, 'fee': 10}",
        "a spell of overload | events=[{'slot': 1000, 'service': 'first', 'rate': 40},"
            + " {'slot': 1500, 'service': 'first', 'rate': 7}]"
      })
  void theDelayStaysBelowThatOfThePapersBestOnItsOwnScenario(String name, String settings) {
    assertThat(run(settings).delay().orElseThrow()).isLessThan(138);
  }

  @Test
  void trafficThatStartsLateIsServedLikeTrafficThatWasAlwaysThere() {
    RunRecord late =
        run(
            "events=[{'slot': 0, 'service': 'first', 'rate': 0}, {'slot': 0, 'service': 'second',"
                + " 'rate': 0}, {'slot': 3000, 'service': 'first', 'rate': 7}]");
    RunRecord always = run("services.1.rate=0");
    assertThat(late.cost()).isLessThan(1.05 * always.cost());
    assertThat(late.backlog()).isLessThan(1.3 * always.backlog());
  }

  @Test
  void thePileAtAVmThatComesBackIsNotSentOffAtAnyPrice() {
    ScenarioModel outage =
        BuiltIn.paper(
            "events=[{'slot': 8000, 'vm': '2', 'state': 'down'},"
                + " {'slot': 11000, 'vm': '2', 'state': 'up'}]");
    assertThat(BuiltIn.run(outage, "lean").cost())
        .isLessThan(1.05 * BuiltIn.run(outage, "learn-and-adapt").cost());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "topology.mesh=14",
        "topology.ring=9; services.0.egress='4'; links.latency=3",
        "topology.mesh=3; vms.instances=2; vms.installation={'time': 3}",
        "topology.ring=6; vms.allowed=[]; vms.each={'0': {'allowed': ['f1', 'f3']},"
            + " '3': {'allowed': ['f2']}}; services.*.rate=1"
      })
  void nothingIsLeftBehindWhenTheTrafficEnds(String settings) {
    String end =
        "; slots=10000; events=[{'slot': 1000, 'service': ['first', 'second'], 'rate': 0}]";
    RunRecord result = run(settings + end);
    assertThat(result.queued()).isLessThan(1e-4 * result.arrived());
  }

  @Test
  void itDrainsTheQueuesThatAnotherPolicyLeaves() {
    try (Simulation simulation = new Simulation(BuiltIn.paper(), 1, false)) {
      BuiltIn.advance(simulation, BuiltIn.policy("two-timescale", simulation.network()), 3000);
      assertThat(simulation.backlog()).isGreaterThan(5000);
      Policy lean = BuiltIn.policy("lean", simulation.network());
      BuiltIn.advance(simulation, lean, 1000);
      assertThat(simulation.backlog()).isLessThan(500);
      double before = simulation.totalCost();
      BuiltIn.advance(simulation, lean, 2000);
      assertThat((simulation.totalCost() - before) / 2000).isLessThan(125);
    }
  }
}
