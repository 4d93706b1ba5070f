package weir.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import weir.api.Network;
import weir.api.Policy;
import weir.engine.run.RunRecord;
import weir.engine.run.RunSettings;
import weir.engine.sim.Simulation;
import weir.model.guard.MapMemory;
import weir.model.scenario.ScenarioModel;
import weir.sim.Delays;

/** What holds for every policy, on random networks with all features of the model at once. */
class InvariantsTest {
  @Property(tries = 25, seed = "1")
  void servicesAreConservedAfterEverySlot(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int vms) {
    for (String name : BuiltIn.names()) {
      try (Simulation sim = new Simulation(RandomScenario.withAllFeatures(seed, vms), 1, true)) {
        Policy policy = BuiltIn.policy(name, sim.network());
        double worst = 0;
        double lowest = 0;
        for (int slot = 0; slot < 99; slot++) {
          BuiltIn.advance(sim, policy, 1);
          worst = Math.max(worst, Math.abs(sim.arrived() - sim.completed() - sim.backlog()));
          lowest =
              Math.min(
                  lowest,
                  IntStream.range(0, sim.network().queues())
                      .mapToDouble(sim::held)
                      .min()
                      .orElseThrow());
        }
        assertThat(worst).as(name).isLessThan(1e-9);
        assertThat(lowest).as(name).isZero();
        assertThat(sim.delays().stream().mapToDouble(Delays::completed).sum())
            .as(name)
            .isCloseTo(sim.completed(), within(1e-9));
      }
    }
  }

  @Property(tries = 15, seed = "2")
  void theSameSeedGivesTheSameBitsAlsoAcrossASave(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int vms) {
    ScenarioModel scenario = RandomScenario.withAllFeatures(seed, vms);
    for (String name : BuiltIn.names()) {
      try (Simulation first = new Simulation(scenario, 1, true);
          Simulation second = new Simulation(scenario, 1, true)) {
        Policy policy = BuiltIn.policy(name, first.network());
        Policy heir = BuiltIn.policy(name, second.network());
        BuiltIn.advance(first, policy, 52);
        MapMemory memory = new MapMemory();
        policy.save(memory);
        heir.restore(memory);
        second.restore(first.save());
        BuiltIn.advance(first, policy, 68);
        BuiltIn.advance(second, heir, 68);
        assertThat(bits(second))
            .as(name)
            .isEqualTo(bits(first))
            .isEqualTo(bitsAfter(scenario, name, 1, 120));
        assertThat(bits(first))
            .as(name)
            .isNotEqualTo(bitsAfter(scenario.withSeed(seed + 1), name, 1, 120));
      }
    }
  }

  @Property(tries = 2, seed = "3")
  void threadsDoNotChangeABit(@ForAll long seed) {
    ScenarioModel large = RandomScenario.withAllFeatures(seed, 500);
    for (String name : BuiltIn.names()) {
      assertThat(bitsAfter(large, name, 3, 32)).as(name).isEqualTo(bitsAfter(large, name, 1, 32));
    }
  }

  @Property(tries = 15, seed = "4")
  void allPoliciesMeetTheSameTraffic(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int vms) {
    ScenarioModel scenario = RandomScenario.withAllFeatures(seed, vms);
    assertThat(BuiltIn.names().stream().map(name -> trafficMetBy(name, scenario)).distinct())
        .hasSize(1);
  }

  @Property(tries = 15, seed = "5")
  void noLinkCarriesTwoMoves(@ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int vms) {
    for (String name : BuiltIn.names()) {
      try (Simulation sim = new Simulation(RandomScenario.withAllFeatures(seed, vms), 1, false)) {
        Network network = sim.network();
        Policy policy = BuiltIn.policy(name, network);
        Policy watched =
            (slot, decision) -> {
              Moves made = new Moves(network);
              policy.decide(slot, made);
              assertThat(
                      made.moves.stream()
                          .filter(move -> move.link() != Network.NONE)
                          .map(move -> ends(network, move.link())))
                  .as(name)
                  .doesNotHaveDuplicates();
              made.replay(decision);
            };
        BuiltIn.advance(sim, watched, 80);
      }
    }
  }

  @Test
  void theMeanOfTheMeasuredDelaysAgreesWithLittlesLaw() {
    ScenarioModel scenario =
        BuiltIn.paper(
            "links.latency=2",
            "services.0.egress='3'",
            "vms.installation={'time':1,'fee':1}",
            "slots=12000");
    for (String name : List.of("two-timescale", "learn-and-adapt")) {
      RunRecord result = BuiltIn.run(scenario, name, RunSettings.DEFAULTS.withDelays(true));
      double completed = result.delays().stream().mapToDouble(Delays::completed).sum();
      double waited =
          result.delays().stream().mapToDouble(delays -> delays.mean() * delays.completed()).sum();
      assertThat(waited / completed)
          .as(name)
          .isCloseTo(result.backlog() / result.throughput(), withinPercentage(2));
    }
  }

  /** The VMs that a link joins, or the instances if it stays within a VM. */
  private static String ends(Network network, int link) {
    int from = network.from(link);
    int to = network.to(link);
    return network.vmOf(from) == network.vmOf(to)
        ? from + ">" + to
        : network.vmOf(from) + "->" + network.vmOf(to);
  }

  private static List<Double> trafficMetBy(String name, ScenarioModel scenario) {
    List<Double> seen = new ArrayList<>();
    try (Simulation sim = new Simulation(scenario, 1, false)) {
      Network network = sim.network();
      Policy policy = BuiltIn.policy(name, network);
      Policy watched =
          (slot, decision) -> {
            for (int node = 0; node < network.nodes(); node++) {
              Collections.addAll(
                  seen,
                  slot.arrivals(node, 0),
                  slot.processorPrice(node),
                  slot.processorCapacity(node));
            }
            for (int link = 0; link < network.links(); link++) {
              Collections.addAll(seen, slot.linkPrice(link), slot.linkCapacity(link));
            }
            policy.decide(slot, decision);
          };
      BuiltIn.advance(sim, watched, 80);
      seen.add(sim.arrived());
    }
    return seen;
  }

  private static Map<String, DoubleBuffer> bitsAfter(
      ScenarioModel scenario, String name, int threads, int slots) {
    try (Simulation sim = new Simulation(scenario, threads, true)) {
      BuiltIn.advance(sim, BuiltIn.policy(name, sim.network()), slots);
      return bits(sim);
    }
  }

  private static Map<String, DoubleBuffer> bits(Simulation sim) {
    return sim.save().entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> DoubleBuffer.wrap(entry.getValue())));
  }
}
