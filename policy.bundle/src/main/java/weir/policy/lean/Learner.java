package weir.policy.lean;

import weir.api.Network;
import weir.api.Slot;

/**
 * Moves the bases of the multipliers. A base creeps up while work waits, and falls when its queue
 * could not supply what the multiplier asked for. It comes to rest where the charge for waiting and
 * the chances lost to an empty queue are in balance. An instance serves one thread at a time.
 */
final class Learner {
  private static final double STEP = 0.008;
  private static final double HEAD = 40;

  /** What a queue is charged for the root of its backlog. Output queues gain less by waiting. */
  private static final double INPUT_CHARGE = 0.014;

  private static final double OUTPUT_CHARGE = 0.1;

  /** The most of a pile that is charged for, in units of traffic. */
  private static final double MOST_CHARGED = 100;

  /** What emptying a queue that got no resource would cost per service, in units of price. */
  private static final double RESISTANCE = 12;

  /** What it would have to pay to win one, in units of price × traffic. */
  private static final double MARGIN = 0.175;

  /** A node with more links looks at so many of them in a slot, in turn, which saves time. */
  private static final int MOST_SURVEYED = 12;

  private final Shape shape;
  private final Clock clock;
  private final Gauges gauges;
  private final Urgency urgency;
  private final Values values;
  private final Outflows outflows;

  /** The first queue of each neighbour that the node in hand looks at and can reach. */
  private final int[] neighbours = new int[MOST_SURVEYED];

  private int reachable;

  Learner(
      Shape shape, Clock clock, Gauges gauges, Urgency urgency, Values values, Outflows outflows) {
    this.shape = shape;
    this.clock = clock;
    this.gauges = gauges;
    this.urgency = urgency;
    this.values = values;
    this.outflows = outflows;
  }

  /**
   * Lets a node learn from how its queues have just fared.
   *
   * @param vnf what it could process with, or {@code NONE}
   */
  void teach(Slot slot, int node, int vnf) {
    survey(slot, node);
    if (reachable == 0 && slot.processorCapacity(node) == 0) {
      return; // A VM that is down learns nothing from its work waiting.
    }
    double step = clock.step(node, STEP, HEAD);
    double resistance = RESISTANCE * gauges.price[node];
    double margin = MARGIN * gauges.price[node] * gauges.traffic[node];
    int start = outflows.start(node);
    for (int at = 0; at < shape.width; at++) {
      int queue = node * shape.width + at;
      double held = outflows.held[start + at];
      double emptied = values.value[queue] - held * values.slope[queue];
      double worth =
          outflows.isServed(start + at)
              ? outflows.level[start + at]
              : outlet(node, at, vnf) + margin + resistance * held;
      values.base[queue] += step * (charge(node, at, held) - Math.max(0, emptied - worth));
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

  /** The lowest multiplier that any resource could have taken a queue to. */
  private double outlet(int node, int offset, int vnf) {
    int stage = shape.stageAt[offset];
    boolean processed = offset == stage && vnf != Network.NONE && shape.vnfAt[offset] == vnf;
    double lowest = processed ? values.afterProcessing(node, stage) : Double.POSITIVE_INFINITY;
    for (int index = 0; index < reachable; index++) {
      lowest = Math.min(lowest, values.value[neighbours[index] + stage]);
    }
    return lowest;
  }

  private double charge(int node, int offset, double held) {
    double traffic = gauges.traffic[node];
    double charged = Math.sqrt(held * traffic);
    if (held > urgency.pile[node]) {
      charged += urgency.alarm[node] * Math.min(held - urgency.pile[node], MOST_CHARGED * traffic);
    }
    return urgency.charge[node] * charged * (offset < shape.stages ? INPUT_CHARGE : OUTPUT_CHARGE);
  }
}
