package weir.observer;

import org.osgi.annotation.versioning.ProviderType;
import weir.api.Slot;

/**
 * A slot that has ended. The methods of {@link Slot} show it as its policy saw it at the start, and
 * the others tell what then happened. Moves are those that were made, which can be less than was
 * decided.
 */
@ProviderType
public interface ObservedSlot extends Slot {
  /** Whether it comes after the warm-up, and so counts in the run's means. */
  boolean isMeasured();

  /** The load that a node's processor took. */
  double processorLoad(int node);

  /** The stage that a node processed, or {@link weir.api.Network#NONE} if its load is 0. */
  int processedStage(int node);

  /** The load that a link took. */
  double linkLoad(int link);

  /** The queue that a link took from, or {@link weir.api.Network#NONE} if its load is 0. */
  int sourceQueue(int link);

  /** What the slot cost. */
  double cost();

  /** All that arrived in it. */
  double arrived();

  /** All that completed in it. */
  double completed();

  /** All that is queued or in flight at its end. */
  double queued();
}
