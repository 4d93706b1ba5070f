package weir.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import weir.api.Network;
import weir.api.Policy;
import weir.api.Slot;
import weir.engine.sim.Simulation;
import weir.model.guard.MapMemory;
import weir.model.scenario.ScenarioModel;

/** Within a slot, what a VM decides and learns does not change with the state of distant VMs. */
class LocalityTest {
  private record Outcome(
      List<Moves.Move> moves, List<Integer> vnfs, Map<String, List<Double>> learned) {}

  @Property(tries = 20, seed = "1")
  void vmsTwoHopsAwayDoNotMatter(@ForAll long seed, @ForAll @IntRange(min = 6, max = 12) int vms) {
    ScenarioModel scenario = RandomScenario.sparse(seed, vms);
    for (String name : BuiltIn.names()) {
      Trial trial = new Trial(scenario, name);
      Outcome plain = trial.outcome(Integer.MAX_VALUE, Integer.MAX_VALUE);
      assertThat(trial.outcome(2, 3)).as(name).isEqualTo(plain);
      // Under exclusive=true, what a neighbour virtually sends here depends on its own neighbours.
      Outcome relearned = trial.outcome(2, 2);
      assertThat(relearned.moves()).as(name).isEqualTo(plain.moves());
      assertThat(relearned.vnfs()).as(name).isEqualTo(plain.vnfs());
      if (!name.equals("learn-and-adapt")) {
        assertThat(relearned).as(name).isEqualTo(plain);
      }
    }
    Trial inclusive = new Trial(scenario, "learn-and-adapt:exclusive=false");
    assertThat(inclusive.outcome(2, 2))
        .isEqualTo(inclusive.outcome(Integer.MAX_VALUE, Integer.MAX_VALUE));
  }

  @Test
  void neighboursDoMatter() {
    Trial trial = new Trial(BuiltIn.paper("topology.ring=6"), "learn-and-adapt");
    Outcome plain = trial.outcome(Integer.MAX_VALUE, Integer.MAX_VALUE);
    assertThat(trial.outcome(1, Integer.MAX_VALUE).moves()).isNotEqualTo(plain.moves());
    assertThat(trial.outcome(Integer.MAX_VALUE, 1).learned()).isNotEqualTo(plain.learned());
  }

  /** One slot of a run, as VM 0 sees it. */
  private static final class Trial {
    private final String spec;
    private final Simulation sim;
    private final Network network;
    private final MapMemory learned = new MapMemory();
    private final int[] hops;

    Trial(ScenarioModel scenario, String spec) {
      this.spec = spec;
      sim = new Simulation(scenario, 1, false);
      network = sim.network();
      Policy policy = BuiltIn.policy(spec, network);
      BuiltIn.advance(sim, policy, 60);
      policy.save(learned);
      hops = new int[network.vms()];
      Arrays.fill(hops, 1, hops.length, hops.length);
      for (int pass = 0; pass < hops.length; pass++) {
        scenario
            .links()
            .forEach(link -> hops[link.to()] = Math.min(hops[link.to()], hops[link.from()] + 1));
      }
    }

    /**
     * With queues, prices and arrivals changed from one distance on, and learned state from
     * another.
     */
    Outcome outcome(int viewsFrom, int memoriesFrom) {
      MapMemory memory = new MapMemory();
      learned.entries().forEach((key, values) -> memory.put(key, changed(values, memoriesFrom)));
      Policy policy = BuiltIn.policy(spec, network);
      policy.restore(memory);
      Moves made = new Moves(network);
      sim.decide((slot, decision) -> policy.decide(changed(slot, viewsFrom), made));
      policy.save(memory);
      Map<String, List<Double>> own = new TreeMap<>();
      memory
          .entries()
          .forEach(
              (key, values) ->
                  own.put(
                      key,
                      IntStream.range(0, values.length)
                          .filter(i -> distance(values, i) == 0)
                          .mapToObj(i -> values[i])
                          .toList()));
      return new Outcome(
          made.moves.stream().filter(move -> network.vmOf(move.node()) == 0).toList(),
          IntStream.range(0, network.firstNode(1))
              .mapToObj(node -> made.installed.getOrDefault(node, sim.vnf(node)))
              .toList(),
          own);
    }

    private double[] changed(double[] values, int from) {
      return IntStream.range(0, values.length)
          .mapToDouble(i -> distance(values, i) >= from ? 1.7 * values[i] + i % 3 : values[i])
          .toArray();
    }

    /** Learned numbers are kept by node or by link; a single one belongs to every VM. */
    private int distance(double[] values, int index) {
      if (values.length == 1) {
        return 0;
      }
      if (values.length % network.nodes() == 0) {
        return hops[network.vmOf(index / (values.length / network.nodes()))];
      }
      assertThat(values).hasSize(network.links());
      return hops[network.vmOf(network.from(index))];
    }

    private Slot changed(Slot slot, int from) {
      return (Slot)
          Proxy.newProxyInstance(
              Slot.class.getClassLoader(),
              new Class<?>[] {Slot.class},
              (proxy, method, arguments) -> {
                Object real = method.invoke(slot, arguments);
                int node =
                    switch (method.getName()) {
                      case "backlog", "held" -> network.nodeOf((int) arguments[0]);
                      case "arrivals", "processorPrice", "meanProcessorPrice" -> (int) arguments[0];
                      case "linkPrice", "meanLinkPrice" -> network.from((int) arguments[0]);
                      default -> Network.NONE;
                    };
                return node != Network.NONE && hops[network.vmOf(node)] >= from
                    ? (Object) (0.3 * (double) real + 2)
                    : real;
              });
    }
  }
}
