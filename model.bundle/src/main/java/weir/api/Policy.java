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
}
