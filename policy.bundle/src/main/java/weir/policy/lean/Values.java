package weir.policy.lean;


/**
 * The multiplier of each queue: a learned base, plus a term that grows with the backlog, first in
 * proportion and then as its square root.
 *
 * <p>The base creeps up while work waits, and falls when the queue could not supply what its
 * multiplier asked for. It comes to rest where one more waiting service would save, in prices, just
 * what its waiting is held to cost.
 */
final class Values {
  /** The multiplier's rise per service in a short queue, in units of price. */
  private static final double INPUT_SLOPE = 0.128;

  private static final double OUTPUT_SLOPE = 0.2;

  /** The backlog at which the rise begins to flatten, in units of traffic. */
  private static final double KNEE = 2.6;

  /** How much of the other queues that wait for the same VNF counts as a queue's own. */
  private static final double POOLING = 0.5;

  /** What a slot of waiting is held to cost, per service in the queue, in units of price. */
  private static final double INPUT_HOLDING = 0.04;

  private static final double OUTPUT_HOLDING = 0.19;

  /** The least and the most backlog that holding is charged for, in units of traffic. */
  private static final double LEAST_HELD = 0.02;

  private static final double MOST_HELD = 30;

  /** With fewer links than this, there are fewer prices to choose from, so work waits longer. */
  private static final double AMPLE_LINKS = 3.6;

  private static final double CHOICE = 0.25;
  private static final double DEG = 0.05;

  /** How much longer work waits in a peak of the demand. */
  private static final double PEAK_PATIENCE = 4;

  private static final double STEP = 0.015;
  private static final double HEAD = 40;

  final Stock stock;

  /** By queue: the learned part of its multiplier. */
  final double[] base;

  /** By queue: its multiplier in this slot. */
  final double[] value;

  /** By queue: the services that must leave it to lower its multiplier by 1. */
  final double[] give;

  private final double[] haste;
  private final Shape shape;
  private final Clock clock;
  private final Gauges gauges;
  private final Demand demand;
  private final double perPatience;

  Values(Shape shape, Clock clock, Stock stock, Gauges gauges, Demand demand, double patience) {
    this.shape = shape;
    this.clock = clock;
    this.stock = stock;
    this.gauges = gauges;
    this.demand = demand;
    perPatience = 1 / patience;
    base = new double[shape.network.queues()];
    value = new double[base.length];
    give = new double[base.length];
    haste = new double[shape.nodes()];
  }

  /** A node's unit of price over the patience: the unit of all slopes. */
  double stiffness(int node) {
    return gauges.price[node] * haste[node];
  }

  /** Works out a node's multipliers for this slot. */
  void appraise(int node) {
    int first = node * shape.width;
    double choice = Math.min(shape.degree(node) * (1 - gauges.busy[node]) / AMPLE_LINKS, 1);
    haste[node] =
        perPatience
            * (1 + CHOICE * choice * choice)
            * (1 + DEG * Math.min(shape.degree(node), 6))
            / (1 + DEG * 3);
    double growth = demand.follow(node);
    double knee = KNEE * gauges.traffic[node];
    double perKnee = 1 / knee;
    double stiffness = stiffness(node);
    double perStiffness = 1 / stiffness;
    for (int at = 0; at < shape.width; at++) {
      int queue = first + at;
      boolean input = at < shape.stages;
      double queued = stock.queued[queue];
      if (input) {
        queued += POOLING * (stock.waiting(node, shape.vnfAt[at]) - queued);
      }
      double flattening = Math.sqrt(1 + queued * perKnee);
      double slope = stiffness * (input ? INPUT_SLOPE : OUTPUT_SLOPE);
      base[queue] *= growth;
      value[queue] = base[queue] + 2 * slope * knee * (flattening - 1);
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
    double step = clock.step(STEP, HEAD);
    double rate =
        stiffness(node) * haste[node] * haste[node] / (1 + PEAK_PATIENCE * demand.peak(node));
    double least = LEAST_HELD * gauges.traffic[node];
    double most = MOST_HELD * gauges.traffic[node];
    for (int at = 0; at < shape.width; at++) {
      double charged = least + (held[start + at] < most ? held[start + at] : most);
      double holding = rate * charged * (at < shape.stages ? INPUT_HOLDING : OUTPUT_HOLDING);
      base[first + at] += step * (holding - excess[start + at]);
    }
  }
}
