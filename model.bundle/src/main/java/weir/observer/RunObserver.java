package weir.observer;

import java.util.Map;
import java.util.function.DoubleSupplier;
import org.osgi.annotation.versioning.ConsumerType;
import weir.api.Memory;

/**
 * Sees every slot of one run, and measures something. Its figures appear as {@code OBSERVER.NAME},
 * where NAME is a letter followed by letters, digits, hyphens and underscores.
 *
 * <p>Calls never overlap, though they may come from different threads. If one throws, overruns the
 * time limit or gives a bad name, the observer is closed, and the run goes on with a warning and
 * without its figures. The same holds for an observer that would miss a slot.
 */
@ConsumerType
public interface RunObserver {
  /** Sees a slot that has just ended. The argument must not be used after the call. */
  void observe(ObservedSlot slot);

  /**
   * Its figures for the run so far, by name. One that is not finite is left out, so NaN stands for
   * "none yet". It can be called between any two slots, and must change nothing.
   */
  default Map<String, Double> figures() {
    return Map.of();
  }

  /**
   * Its columns of the run's series, by name. It is called once, before the first slot that this
   * instance sees. Each supplier is then read after every {@link #observe}.
   */
  default Map<String, DoubleSupplier> series() {
    return Map.of();
  }

  /** Writes down what it has measured: for a fork, a checkpoint or an update of its bundle. */
  default void save(Memory memory) {}

  /**
   * Takes over what {@link #save} wrote, perhaps in another version.
   *
   * @return whether it can go on as if it had seen all earlier slots. If not, the run goes on
   *     without it
   */
  default boolean restore(Memory memory) {
    return false;
  }

  /** Lets go of what it holds. This is called exactly once, as {@link weir.api.Policy#close} is. */
  default void close() {}
}
