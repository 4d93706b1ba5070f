package weir.toolkit;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;
import weir.api.Decision;
import weir.api.Figures;
import weir.api.Network;
import weir.api.Policy;
import weir.api.Slot;

/**
 * A policy that is given by its multipliers, and leaves the rest to a {@link Scheduler}.
 *
 * <pre>{@code
 * new MultiplierPolicy(setup.network(), Rules.of(setup)) {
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
  private final OptionalDouble slope;

  /**
   * Makes the policy for one run. Where a VM has several instances, the scheduler needs to know how
   * steeply the multipliers rise. It measures that by calling {@link #multiplier} again, with a
   * view of the slot in which the queue holds one service more. So that method must change nothing.
   *
   * @since 1.1
   */
  protected MultiplierPolicy(Network network, Rules rules) {
    scheduler = new Scheduler(network, rules);
    slope = OptionalDouble.empty();
  }

  /**
   * Makes the policy for one run, with a slope that is given rather than measured. {@link
   * #multiplier} is then called once for each queue and slot.
   *
   * @param slope about how much a multiplier rises with each service that joins its queue; above 0
   */
  protected MultiplierPolicy(Network network, Rules rules, double slope) {
    scheduler = new Scheduler(network, rules);
    this.slope = OptionalDouble.of(slope);
  }

  @Override
  public void decide(Slot slot, Decision decision) {
    if (slope.isPresent()) {
      scheduler.decide(slot, this, slope.getAsDouble(), decision);
    } else {
      scheduler.decide(slot, this, decision);
    }
  }

  /** Publishes the last slot's {@code multipliers}, by queue. Call it too when you add figures. */
  @Override
  public void publish(Figures figures) {
    scheduler.publish(figures);
  }

  @Override
  public boolean sharesWires() {
    return true;
  }
}
