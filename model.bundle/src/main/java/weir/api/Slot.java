package weir.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A read-only view of the network at the start of a slot. Amounts are real numbers of services;
 * capacities and prices refer to load (see {@link Network#work} and {@link Network#size}), and a
 * resource costs {@code price × load²}.
 */
@ProviderType
public interface Slot {
  /** The slot's number, from 0 at the start of the run. */
  long number();

  /** What a queue holds, and what is in flight to it. */
  double backlog(int queue);

  /** What a queue holds: the most that can leave it in this slot. */
  double held(int queue);

  /** The services that join the node's first queue of a service at the end of this slot. */
  double arrivals(int node, int service);

  /** The VNF that a node has or is installing, or {@link Network#NONE}. */
  int vnf(int node);

  /** The slots, this one included, for which an earlier installation still idles a processor. */
  int installing(int node);

  /** The most load that a processor takes once its VNF is ready; 0 while its VM is down. */
  double processorCapacity(int node);

  /** A processor's price in this slot. */
  double processorPrice(int node);

  /** The mean of a processor's price: of its distribution, or of its whole trace. */
  double meanProcessorPrice(int node);

  /** The most load that a link takes; 0 while it, or a VM at either end, is down. */
  double linkCapacity(int link);

  /** A link's price in this slot. */
  double linkPrice(int link);

  /** The mean of a link's price: of its distribution, or of its whole trace. */
  double meanLinkPrice(int link);

  /**
   * What the slot before this one cost, whoever decided it; 0 in slot 0.
   *
   * @since 1.1
   */
  double lastCost();

  /**
   * The services that completed in the slot before this one; 0 in slot 0.
   *
   * @since 1.1
   */
  double lastCompleted();

  /**
   * Runs a task for all VMs, part by part and perhaps on several threads, and returns when all
   * parts are done. The parts depend on the network alone. A task may decide for its own VMs, and
   * must write nothing that another part reads or writes. It must not call this method again.
   */
  void forAllVms(VmTask task);
}
