package policies;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import weir.api.Decision;
import weir.api.Memory;
import weir.api.Network;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.Slot;
import weir.api.WeirPolicy;
import weir.toolkit.MultiplierPolicy;
import weir.toolkit.Rules;

/** Written for version 1.0 of the API, and built into kept.jar by a scaffold. Never edit either. */
@Component
@WeirPolicy(name = "kept", summary = "Weighs each queue by its smoothed backlog")
public final class Kept implements PolicyProvider {
  private static final Parameter<Double> EPSILON = Parameter.real("epsilon", 0.1, "Step").above(0);
  private static final Parameter<Double> SHARE =
      Parameter.derived("share", "1 / span", "Weight of the latest slot").atLeast(0).atMost(1);
  private static final Parameter<Integer> SPAN = Parameter.integer("span", 2, "Slots").atLeast(1);
  private static final Parameter<Boolean> LOCAL = Parameter.flag("local", false, "Only process");
  private static final Parameter<String> PRICES =
      Parameter.choice("prices", List.of("current", "mean"), "What to decide by");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(EPSILON, SHARE, SPAN, LOCAL, PRICES, Rules.PERIOD, Rules.EXCLUSIVE);
  }

  @Override
  public Policy create(Setup setup) {
    Network network = setup.network();
    if (setup.get(LOCAL)) {
      return (slot, decision) -> processOnly(network, slot, decision);
    }
    double epsilon = setup.get(EPSILON);
    double share = setup.isSet(SHARE) ? setup.get(SHARE) : 1.0 / setup.get(SPAN);
    Rules rules = Rules.of(setup);
    double[] smoothed = new double[network.queues()];
    return new MultiplierPolicy(
        network, setup.get(PRICES).equals("mean") ? rules.withMeanPrices() : rules, epsilon) {
      @Override
      public void decide(Slot slot, Decision decision) {
        slot.forAllVms(
            (lane, fromVm, toVm) -> {
              int end = network.firstQueue(network.firstNode(toVm));
              for (int q = network.firstQueue(network.firstNode(fromVm)); q < end; q++) {
                smoothed[q] += share * (slot.backlog(q) - smoothed[q]);
              }
            });
        super.decide(slot, decision);
      }

      @Override
      public double multiplier(Slot slot, int queue) {
        return epsilon * smoothed[queue];
      }

      @Override
      public void save(Memory memory) {
        memory.put("smoothed", smoothed);
      }

      @Override
      public void restore(Memory memory) {
        memory.read("smoothed", smoothed);
      }
    };
  }

  private static void processOnly(Network network, Slot slot, Decision decision) {
    int stage = network.firstStage(0);
    for (int node = 0; node < network.nodes(); node++) {
      if (network.mayRun(node, network.vnfOf(stage))) {
        double most = slot.processorCapacity(node) / network.work(stage);
        decision.install(node, network.vnfOf(stage));
        decision.process(node, stage, Math.min(most, slot.held(network.inputQueue(node, stage))));
      }
    }
  }
}
