package weir.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * What a policy decides for one slot. It starts empty: nodes keep their VNFs and nothing moves.
 *
 * <p>Each processor and each {@link Network#wire wire} takes one move, within its capacity. Amounts
 * are finite and not negative, and an amount of 0 is no move. Where more is asked of a queue than
 * it holds, all that is asked of it shrinks in proportion, and only what moves is billed. Anything
 * else is illegal: it voids the whole decision and stops the run. Calls may come in any order.
 */
@ProviderType
public interface Decision {
  /** Gives a node a VNF that it may run. The last call counts; the VNF that it has is no change. */
  void install(int node, int vnf);

  /**
   * Processes services from a node's input queue of a stage. The node must have the stage's VNF,
   * counting this slot's {@link #install}. While an installation idles the processor, nothing is
   * processed.
   */
  void process(int node, int stage, double amount);

  /** Sends services over a link, from one of the queues of the node that it leaves. */
  void send(int link, int queue, double amount);
}
