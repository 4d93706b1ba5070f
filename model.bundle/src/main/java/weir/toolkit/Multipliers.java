package weir.toolkit;

import org.osgi.annotation.versioning.ConsumerType;
import weir.api.Slot;

/** Says how much it is worth to take one service out of each queue, in units of cost. */
@ConsumerType
@FunctionalInterface
public interface Multipliers {
  /**
   * A queue's multiplier: finite, and perhaps negative. It is asked for once for each queue, and
   * again where a {@link MultiplierPolicy} measures its slope; from several threads at once in a
   * large run.
   */
  double multiplier(Slot slot, int queue);
}
