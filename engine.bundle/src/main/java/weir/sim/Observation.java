package weir.sim;

import org.osgi.annotation.versioning.ProviderType;
import weir.api.Network;
import weir.api.Slot;

/**
 * The slot that a run stands at, as a policy would see it. It is a view and no copy, so it is valid
 * only until the run moves on or is changed: {@link #copy} what is to be kept. For one thread at a
 * time.
 */
@ProviderType
public interface Observation extends Slot {
  /**
   * The methods of {@link Slot} whose values can be copied in bulk. Later releases may add some.
   */
  enum Field {
    /** By queue. */
    BACKLOG,
    /** By queue. */
    HELD,
    /** By node and service, at {@code node * services + service}. */
    ARRIVALS,
    /** By node. */
    VNF,
    /** By node. */
    INSTALLING,
    /** By node. */
    PROCESSOR_CAPACITY,
    /** By node. */
    PROCESSOR_PRICE,
    /** By node. */
    MEAN_PROCESSOR_PRICE,
    /** By link; infinite for a free one. */
    LINK_CAPACITY,
    /** By link. */
    LINK_PRICE,
    /** By link. */
    MEAN_LINK_PRICE
  }

  /** The network, whose shape and numbers stay the same throughout the run. */
  Network network();

  /** The number of values that a field has. */
  int size(Field field);

  /**
   * Copies all of a field's values into an array, and allocates nothing.
   *
   * @return the index after the last value, where another field can follow
   * @throws IndexOutOfBoundsException if they do not fit, with the array untouched
   */
  int copy(Field field, double[] into, int offset);
}
