package weir.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Controls one run: in every slot it reads the network's state and decides.
 *
 * <p>Calls never overlap, though they may come from different threads. A call that throws, decides
 * something illegal or overruns the time limit stops the run at its last good slot. The same slots
 * must lead to the same decisions.
 */
@ConsumerType
@FunctionalInterface
public interface Policy {
  /** Decides one slot. Neither argument may be used after the call. */
  void decide(Slot slot, Decision decision);

  /** Writes down all that later decisions depend on, other than the parameters. */
  default void save(Memory memory) {}

  /**
   * Takes over what {@link #save} wrote on the same network, before the first decision. The writer
   * may have had other parameters or been another version, so entries can be missing.
   */
  default void restore(Memory memory) {}

  /**
   * Whether the decisions already keep to one move a {@link Network#wire wire} and go easy on free
   * links, so that an adapter has nothing to correct. The toolkit's policies do.
   */
  default boolean sharesWires() {
    return false;
  }

  /**
   * Publishes figures of the policy's own, as of its last decision. It is called between slots, and
   * only when someone reads them. It must change nothing.
   *
   * @since 1.1
   */
  default void publish(Figures figures) {}

  /**
   * Lets go of threads, files and processes. This is the last call, and is made exactly once:
   * whether the policy is swapped out, updated, unloaded or has failed, or its run is closed. Weir
   * also closes an adapter's {@link Setup#base base}. If this method throws or overruns the time
   * limit, the run gets a warning and goes on.
   *
   * <p>It is the one call that can overlap another. A call that has overrun the time limit is
   * interrupted, and should it still not return, this one is made on another thread. It can then
   * end what the first is waiting for.
   *
   * @since 1.1
   */
  default void close() {}
}
