package weir.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import weir.api.Decision;
import weir.api.Network;
import weir.api.Slot;
import weir.model.document.ScenarioDocument;

/** A small simulation that a test decides by hand, slot by slot. */
final class Rig {
  final Simulation sim;
  final Network net;

  /** Two linked VMs with capacity 10 and price 1, at which 4 services arrive at a in every slot. */
  Rig(String... settings) {
    String json =
        """
        {"format": 1, "slots": 100, "warmup": 0,
         "topology": {"vms": ["a", "b"], "links": [["a", "b"]]},
         "vms": {"capacity": 10, "price": 1}, "links": {"capacity": 10, "price": 1},
         "services": [{"name": "web", "chain": ["f", "g"], "ingress": ["a"], "arrivals": 4}]}
        """;
    ScenarioDocument document =
        ScenarioDocument.of("rig", JsonParser.parseString(json).getAsJsonObject(), Path.of("."));
    for (String setting : settings) {
      document = document.with(setting.replace('\'', '"'));
    }
    sim = new Simulation(document.load().scenario(), 1, true);
    net = sim.network();
  }

  Rig step(Consumer<Decision> decider) {
    sim.decide((slot, decision) -> decider.accept(decision));
    sim.commit();
    assertThat(sim.completed() + sim.backlog()).isCloseTo(sim.arrived(), within(1e-9));
    return this;
  }

  Rig idle() {
    return step(decision -> {});
  }

  /** What a policy would see in the next slot. */
  double seen(ToDoubleFunction<Slot> reader) {
    double[] value = new double[1];
    sim.decide((slot, decision) -> value[0] = reader.applyAsDouble(slot));
    return value[0];
  }

  int in(int node, int stage) {
    return net.inputQueue(node, stage);
  }

  int out(int node, int stage) {
    return net.outputQueue(node, stage);
  }
}
