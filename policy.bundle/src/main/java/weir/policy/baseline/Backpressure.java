package weir.policy.baseline;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import weir.api.Network;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.Slot;
import weir.api.WeirPolicy;
import weir.toolkit.MultiplierPolicy;
import weir.toolkit.Rules;

/**
 * Classic max-weight: each resource serves the largest difference in backlog, at its full rate.
 * That is the toolkit's rule where all prices are 0.
 */
@Component
@WeirPolicy(name = "backpressure", summary = "Classic max-weight at full rate, blind to prices")
public final class Backpressure implements PolicyProvider {
  private static final Parameter<Double> BIAS =
      Parameter.real(
              "bias",
              0,
              "Services added to a queue for each slot of its shortest path to completion")
          .atLeast(0)
          .atMost(1e12);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BIAS, Rules.PERIOD);
  }

  @Override
  public Policy create(Setup setup) {
    Network network = setup.network();
    double[] head = headStarts(network, setup.get(BIAS));
    Rules rules = Rules.of(setup.get(Rules.PERIOD), false).withoutPrices();
    return new MultiplierPolicy(network, rules, 1) {
      @Override
      public double multiplier(Slot slot, int queue) {
        return slot.backlog(queue) + head[queue];
      }
    };
  }

  /** A queue with no path to completion counts as one slot farther than any other. */
  private static double[] headStarts(Network network, double bias) {
    if (bias == 0) {
      return new double[network.queues()];
    }
    double[] slots = new CompletionDistances(network).slotsLeft(network::mayRun, link -> true);
    double beyond = Arrays.stream(slots).filter(Double::isFinite).max().orElse(0) + 1;
    return Arrays.stream(slots).map(left -> bias * Math.min(left, beyond)).toArray();
  }
}
