package weir.policy.paper;

import weir.api.Parameter;
import weir.api.Setup;
import weir.api.Slot;
import weir.toolkit.MultiplierPolicy;
import weir.toolkit.Rules;

/**
 * Takes ε × backlog as each queue's multiplier, which makes a slot a step of dual gradient ascent.
 */
final class BacklogPolicy extends MultiplierPolicy {
  static final Parameter<Double> EPSILON =
      Parameter.real("epsilon", 0.1, "Step size: smaller gives lower cost and longer queues")
          .above(0);

  private final double epsilon;

  BacklogPolicy(Setup setup, Rules rules) {
    super(setup.network(), rules, setup.get(EPSILON));
    epsilon = setup.get(EPSILON);
  }

  @Override
  public double multiplier(Slot slot, int queue) {
    return epsilon * slot.backlog(queue);
  }
}
