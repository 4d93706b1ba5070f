package weir.policy.lean;

import weir.api.Network;

/** The multiplier of each queue: a learned base, plus a little for each service that it has. */
final class QueueMultipliers {
  /** The multiplier's rise per service, in units of stiffness. */
  private static final double INPUT_SLOPE = 0.075;

  private static final double OUTPUT_SLOPE = 0.14;

  /** How much of the other queues that wait for the same VNF counts as a queue's own. */
  private static final double POOLING = 0.7;

  /** The rise per slot in {@link #pace}, in units of stiffness × traffic / √period. */
  private static final double PACING = 0.083;

  /** The share of the period after which that rise has made up for its low start. */
  private static final double PIVOT = 0.75;

  /** By queue: the part of its multiplier that the {@link Learner} moves. */
  final double[] base;

  /** By queue: its multiplier in this slot, which neighbours read. */
  final double[] value;

  /** By queue: how far that falls for a service that leaves. */
  final double[] slope;

  private final Shape shape;
  private final LearningClock clock;
  private final Stock stock;
  private final Gauges gauges;
  private final Urgency urgency;
  private final double pacing;

  QueueMultipliers(Shape shape, LearningClock clock, Stock stock, Gauges gauges, Urgency urgency) {
    this.shape = shape;
    this.clock = clock;
    this.stock = stock;
    this.gauges = gauges;
    this.urgency = urgency;
    base = new double[shape.network.queues()];
    value = new double[base.length];
    slope = new double[base.length];
    pacing = PACING / Math.sqrt(clock.period);
  }

  /** Scales a node's bases by the growth of demand and prices, and works out its multipliers. */
  void appraise(int node, double growth) {
    int first = node * shape.width;
    double pile = urgency.pile[node];
    for (int at = 0; at < shape.width; at++) {
      int queue = first + at;
      double queued = stock.queued[queue];
      if (at < shape.stages) {
        queued += POOLING * (stock.waiting(node, shape.vnfAt[at]) - queued);
      }
      base[queue] *= growth;
      slope[queue] = urgency.stiffness[node] * (at < shape.stages ? INPUT_SLOPE : OUTPUT_SLOPE);
      if (queued <= pile) {
        value[queue] = base[queue] + slope[queue] * queued;
      } else {
        // A pile counts by its root, or it would be sent off at once, at any price.
        double root = Math.sqrt(queued * pile);
        value[queue] = base[queue] + slope[queue] * (2 * root - pile);
        slope[queue] *= pile / root;
      }
    }
    for (int at : shape.sinks[shape.network.vmOf(node)]) {
      base[first + at] = 0;
      value[first + at] = 0;
    }
  }

  /**
   * The queues of the VNF that a node runs fall during its period, so the processor would start
   * fast and end slowly. Raising their multipliers from slot to slot keeps the pace even.
   */
  void pace(int node, int vnf, double agility) {
    double unit = urgency.stiffness[node] * gauges.traffic[node] * pacing * agility;
    for (int stage : shape.stagesOf[vnf]) {
      value[node * shape.width + stage] += unit * (clock.phase + 0.5 - PIVOT * clock.period);
    }
  }

  /** The multiplier that processing leads to. */
  double afterProcessing(int node, int stage) {
    int next = shape.nextOffset[stage];
    return next == Network.NONE ? 0 : value[node * shape.width + next];
  }
}
