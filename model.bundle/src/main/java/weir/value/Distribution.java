package weir.value;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A random quantity of 0 or more, drawn for each VM or link on its own. It must keep no state:
 * slots are drawn in any order, ahead of time and more than once. Compute with {@link StrictMath},
 * which gives the same bits on every machine.
 */
@ConsumerType
public interface Distribution {
  /** The value in a slot, from nothing but the arguments. A capacity is the draw of slot 0. */
  double draw(long slot, Uniforms random);

  /** The long-run mean, by which {@code rate} scales the draws. */
  double mean();

  /** The expectation in a slot, for the bound. Override it if that depends on the slot. */
  default double meanAt(long slot) {
    return mean();
  }

  /**
   * The law of a draw, which the bound needs of a price; without it there is no bound. It is scaled
   * by {@code meanAt(slot) / mean()}. Outcomes that are rounded down keep the bound valid.
   */
  default List<Outcome> outcomes() {
    return List.of();
  }

  /** With some probability, a draw is uniform between two ends, which may be equal. */
  record Outcome(double probability, double low, double high) {}

  /** The random numbers of one VM or link, for the length of one draw. */
  @ProviderType
  interface Uniforms {
    /** A number in [0, 1): independent of all others, and the same whenever it is asked for. */
    double get(long slot, int number);
  }
}
