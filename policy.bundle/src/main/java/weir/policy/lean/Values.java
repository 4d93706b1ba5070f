package weir.policy.lean;

/**
 * The multiplier of each queue: a learned base, plus a term that grows with the backlog, first in
 * proportion and then as its square root.
 *
 * <p>The base creeps up while work waits, and falls when the queue could not supply what its
 * multiplier asked for. It comes to rest where the charge for waiting and the chances lost to an
 * empty queue are in balance.
 */
final class Values {
  /** The multiplier's rise per service in a short queue, in units of stiffness. */
  private static final double INPUT_SLOPE = 0.105;

  private static final double OUTPUT_SLOPE = 0.16;

  /** The backlog at which the rise begins to flatten, in units of traffic. */
  private static final double KNEE = 3.2;

  /** How much of the other queues that wait for the same VNF counts as a queue's own. */
  private static final double POOLING = 0.7;

  /** What a queue is charged for the root of its backlog. Output queues gain less by waiting. */
  private static final double INPUT_CHARGE = 0.03;

  private static final double OUTPUT_CHARGE = 0.1;

  /** The backlog that even an empty queue is charged for, in units of traffic. */
  private static final double LEAST_CHARGED = 0.001;

  /** The most of a pile that is charged for, in units of traffic. */
  private static final double MOST_CHARGED = 30;

  private static final double STEP = 0.015;
  private static final double HEAD = 40;

  /** By queue: the learned part of its multiplier. */
  final double[] base;

  /** By queue: its multiplier in this slot. */
  final double[] value;

  /** By queue: the services that must leave it to lower its multiplier by 1. */
  final double[] give;

  private final Shape shape;
  private final Clock clock;
  private final Stock stock;
  private final Gauges gauges;
  private final Urgency urgency;

  Values(Shape shape, Clock clock, Stock stock, Gauges gauges, Urgency urgency) {
    this.shape = shape;
    this.clock = clock;
    this.stock = stock;
    this.gauges = gauges;
    this.urgency = urgency;
    base = new double[shape.network.queues()];
    value = new double[base.length];
    give = new double[base.length];
  }

  /** Scales a node's bases by the growth of the demand, and works out its multipliers. */
  void appraise(int node, double growth) {
    int first = node * shape.width;
    double knee = KNEE * gauges.traffic[node];
    double perKnee = 1 / knee;
    double rise = 2 * urgency.stiffness[node] * knee;
    double perStiffness = 1 / urgency.stiffness[node];
    for (int at = 0; at < shape.width; at++) {
      int queue = first + at;
      boolean input = at < shape.stages;
      double queued = stock.queued[queue];
      if (input) {
        queued += POOLING * (stock.waiting(node, shape.vnfAt[at]) - queued);
      }
      double flattening = Math.sqrt(1 + queued * perKnee);
      base[queue] *= growth;
      value[queue] = base[queue] + rise * (input ? INPUT_SLOPE : OUTPUT_SLOPE) * (flattening - 1);
      give[queue] = flattening * perStiffness * (input ? 1 / INPUT_SLOPE : 1 / OUTPUT_SLOPE);
    }
    for (int at : shape.sinks[shape.network.vmOf(node)]) {
      base[first + at] = 0;
      value[first + at] = 0;
    }
  }

  /**
   * Moves a node's bases.
   *
   * @param held what its queues held, from {@code start} on
   * @param excess by how much their multipliers were higher than they could make use of
   */
  void learn(int node, double[] held, double[] excess, int start) {
    int first = node * shape.width;
    double step = clock.step(node, STEP, HEAD);
    double unit = urgency.charge[node];
    double traffic = gauges.traffic[node];
    double pile = urgency.pile[node];
    double least = LEAST_CHARGED * traffic;

    for (int at = 0; at < shape.width; at++) {
      double charged = Math.sqrt((held[start + at] + least) * traffic);
      if (held[start + at] > pile) {
        charged += urgency.alarm[node] * Math.min(held[start + at] - pile, MOST_CHARGED * traffic);
      }
      double charge = unit * charged * (at < shape.stages ? INPUT_CHARGE : OUTPUT_CHARGE);
      base[first + at] += step * (charge - excess[start + at]);
    }
  }
}
