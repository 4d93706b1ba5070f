package weir.policy.cluster;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.api.Decision;
import weir.api.Figures;
import weir.api.Memory;
import weir.api.Network;
import weir.api.Policy;
import weir.api.Slot;

/**
 * Corrects a policy that takes every link for a wire of its own. Of the moves that share a wire,
 * the largest stays. A move between two of a VM's m instances is cut to the difference in backlog
 * over 2m, so that queues do not swing to and fro.
 */
final class WireSharing implements Policy {
  private final Network network;
  private final Policy base;
  private final Sieve sieve = new Sieve();
  private final long[] linkUsedIn;
  private final int[] keptLink;
  private final int[] keptQueue;
  private final double[] keptAmount;
  private long round;
  private @Nullable Slot slot;
  private @Nullable Decision decision;

  WireSharing(Network network, Policy base) {
    this.network = network;
    this.base = base;
    linkUsedIn = new long[network.links()];
    keptLink = new int[network.wires()];
    keptQueue = new int[network.wires()];
    keptAmount = new double[network.wires()];
  }

  @Override
  public void decide(Slot current, Decision real) {
    slot = current;
    decision = real;
    round++;
    Arrays.fill(keptAmount, 0);
    base.decide(current, sieve);
    for (int wire = 0; wire < keptAmount.length; wire++) {
      if (keptAmount[wire] > 0) {
        real.send(keptLink[wire], keptQueue[wire], keptAmount[wire]);
      }
    }
  }

  @Override
  public void publish(Figures figures) {
    base.publish(figures);
  }

  @Override
  public void save(Memory memory) {
    base.save(memory);
  }

  @Override
  public void restore(Memory memory) {
    base.restore(memory);
  }

  @Override
  public boolean sharesWires() {
    return true;
  }

  /** Holds back legal sends. Illegal ones go straight on, for the engine to refuse. */
  private final class Sieve implements Decision {
    @Override
    public void install(int node, int vnf) {
      real().install(node, vnf);
    }

    @Override
    public void process(int node, int stage, double amount) {
      real().process(node, stage, amount);
    }

    @Override
    public void send(int link, int queue, double amount) {
      if (!isMove(link, queue, amount)) {
        real().send(link, queue, amount);
      } else if (linkUsedIn[link] == round) {
        throw new IllegalArgumentException(
            "link %s->%s was given two moves in one slot"
                .formatted(
                    network.nodeName(network.from(link)), network.nodeName(network.to(link))));
      } else {
        linkUsedIn[link] = round;
        keep(link, queue, network.isFree(link) ? Math.min(amount, easing(link, queue)) : amount);
      }
    }

    private boolean isMove(int link, int queue, double amount) {
      return link >= 0
          && link < network.links()
          && queue >= network.firstQueue(network.from(link))
          && queue < network.firstQueue(network.from(link) + 1)
          && amount > 0
          && amount
              <= view().linkCapacity(link) / network.size(network.stageOf(queue)) * (1 + 1e-12);
    }

    private double easing(int link, int queue) {
      int vm = network.vmOf(network.from(link));
      int target = network.afterLink(link, network.stageOf(queue));
      double ahead = target == Network.DONE ? 0 : view().backlog(target);
      return (view().backlog(queue) - ahead)
          / (2 * (network.firstNode(vm + 1) - network.firstNode(vm)));
    }

    private void keep(int link, int queue, double amount) {
      int wire = network.wire(link);
      if (keptAmount[wire] == 0
          ? amount > 0
          : carried(queue, amount) > carried(keptQueue[wire], keptAmount[wire])) {
        keptLink[wire] = link;
        keptQueue[wire] = queue;
        keptAmount[wire] = amount;
      }
    }

    /** What would really move: an empty queue must not keep the wire from a full one. */
    private double carried(int queue, double amount) {
      return Math.min(amount, view().held(queue));
    }

    private Slot view() {
      return Objects.requireNonNull(slot);
    }

    private Decision real() {
      return Objects.requireNonNull(decision);
    }
  }
}
