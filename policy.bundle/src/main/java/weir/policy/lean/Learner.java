package weir.policy.lean;

import weir.api.Network;
import weir.api.Slot;

/**
 * Learns the base of each queue's multiplier by stochastic approximation. In every slot the base
 * rises by a holding cost for the work that waits. It falls where the multiplier was so high that
 * the queue's resources would have taken more than the queue held. It settles where the two cancel
 * on average. An instance serves one thread at a time.
 */
final class Learner {
  private static final double STEP = 0.008;

  /** A new node takes full steps for this many slots, and then ever smaller ones down to STEP. */
  private static final double HEAD = 40;

  /**
   * The holding cost is this factor times the square root of the backlog. It is higher for output
   * queues, which gain less by waiting.
   */
  private static final double INPUT_CHARGE = 0.014;

  private static final double OUTPUT_CHARGE = 0.1;

  /** A very long queue pays extra for at most this much of its excess, in units of traffic. */
  private static final double MOST_CHARGED = 100;

  /**
   * A queue that got no resource is judged by an imagined move that empties it. The marginal cost
   * of that move rises by this much with each service, in units of price.
   */
  private static final double RESISTANCE = 12;

  /** The imagined move must also outbid other queues, by this much in units of price × traffic. */
  private static final double MARGIN = 0.175;

  /** To save time, a node looks at no more of its links in one slot, and takes them in rotation. */
  private static final int MOST_SURVEYED = 12;

  private final Shape shape;
  private final LearningClock clock;
  private final Gauges gauges;
  private final Urgency urgency;
  private final QueueMultipliers multipliers;
  private final Outflows outflows;

  /** The first queue of each neighbour that the node in hand looks at and can reach. */
  private final int[] neighbours = new int[MOST_SURVEYED];

  private int reachable;

  Learner(
      Shape shape,
      LearningClock clock,
      Gauges gauges,
      Urgency urgency,
      QueueMultipliers multipliers,
      Outflows outflows) {
    this.shape = shape;
    this.clock = clock;
    this.gauges = gauges;
    this.urgency = urgency;
    this.multipliers = multipliers;
    this.outflows = outflows;
  }

  /**
   * Takes one learning step for each of a node's queues, after this slot's moves were chosen.
   *
   * @param vnf the VNF that the node could process with, or {@code NONE}
   */
  void teach(Slot slot, int node, int vnf) {
    survey(slot, node);
    if (reachable == 0 && slot.processorCapacity(node) == 0) {
      return; // The VM is down, so its backlog says nothing about its multipliers.
    }
    double step = clock.step(node, STEP, HEAD);
    double resistance = RESISTANCE * gauges.price[node];
    double margin = MARGIN * gauges.price[node] * gauges.traffic[node];
    int start = outflows.start(node);
    for (int at = 0; at < shape.width; at++) {
      int queue = node * shape.width + at;
      double held = outflows.held[start + at];
      // The multiplier that the queue would have if it were empty.
      double emptied = multipliers.value[queue] - held * multipliers.slope[queue];
      // What moving its last service costs. Any excess of the first over this is a shortage.
      double worth =
          outflows.isServed(start + at)
              ? outflows.level[start + at]
              : outlet(node, at, vnf) + margin + resistance * held;
      multipliers.base[queue] += step * (charge(node, at, held) - Math.max(0, emptied - worth));
    }
  }

  private void survey(Slot slot, int node) {
    int degree = shape.degree(node);
    int turn = degree > MOST_SURVEYED ? (int) (slot.number() * MOST_SURVEYED % degree) : 0;
    reachable = 0;
    for (int left = Math.min(degree, MOST_SURVEYED); left > 0; left--) {
      int link = shape.firstLink[node] + turn;
      if (slot.linkCapacity(link) > 0) {
        neighbours[reachable++] = shape.to[link] * shape.width;
      }
      turn = turn + 1 == degree ? 0 : turn + 1;
    }
  }

  /** The lowest multiplier among the queues to which a queue's work could have moved. */
  private double outlet(int node, int offset, int vnf) {
    int stage = shape.stageAt[offset];
    boolean processed = offset == stage && vnf != Network.NONE && shape.vnfAt[offset] == vnf;
    double lowest = processed ? multipliers.afterProcessing(node, stage) : Double.POSITIVE_INFINITY;
    for (int index = 0; index < reachable; index++) {
      lowest = Math.min(lowest, multipliers.value[neighbours[index] + stage]);
    }
    return lowest;
  }

  /** A queue's holding cost in this slot. */
  private double charge(int node, int offset, double held) {
    double traffic = gauges.traffic[node];
    double charged = Math.sqrt(held * traffic);
    if (held > urgency.pile[node]) {
      charged += urgency.alarm[node] * Math.min(held - urgency.pile[node], MOST_CHARGED * traffic);
    }
    return urgency.charge[node] * charged * (offset < shape.stages ? INPUT_CHARGE : OUTPUT_CHARGE);
  }
}
