package weir.toolkit;

import org.osgi.annotation.versioning.ConsumerType;
import weir.api.Decision;
import weir.api.Network;
import weir.api.Policy;
import weir.api.Slot;

/**
 * A policy that is given by its multipliers, and leaves the rest to a {@link Scheduler}.
 *
 * <pre>{@code
 * new MultiplierPolicy(setup.network(), Rules.of(setup), epsilon) {
 *   public double multiplier(Slot slot, int queue) {
 *     return epsilon * slot.backlog(queue);
 *   }
 * };
 * }</pre>
 *
 * <p>To learn, override {@link #decide}, call this class's first, and also override {@link #save}
 * and {@link #restore}.
 */
@ConsumerType
public abstract class MultiplierPolicy implements Policy, Multipliers {
  private final Scheduler scheduler;
  private final double slope;

  /**
   * Makes the policy for one run.
   *
   * @param slope about how much a multiplier rises with each service that joins its queue; above 0
   */
  protected MultiplierPolicy(Network network, Rules rules, double slope) {
    scheduler = new Scheduler(network, rules);
    this.slope = slope;
  }

  @Override
  public void decide(Slot slot, Decision decision) {
    scheduler.decide(slot, this, slope, decision);
  }

  @Override
  public boolean sharesWires() {
    return true;
  }
}
