package weir.policy.lean;

/** How much each node minds work waiting: the user's patience, fitted to the node's situation. */
final class Urgency {
  /** The period, the most VNFs and the fewest stages at which the patience is taken as it is. */
  private static final double USUAL_PERIOD = 5;

  private static final double USUAL_VNFS = 3;
  private static final double USUAL_STAGES = 6;

  /** A high patience is reached at this rate per slot, since a patient node also learns slowly. */
  private static final double PATIENCE_RAMP = 0.002;

  /** A node with many wires and an idle processor has choices, so its work need not wait long. */
  private static final double CHOICE_IMPATIENCE = 0.42;

  /** The wires, times the idle share of the processor, beyond which more choice adds nothing. */
  private static final double AMPLE_CHOICE = 3.6;

  /** How much less waiting counts in a peak of the demand, when prices matter most. */
  private static final double PEAK_PATIENCE = 8;

  /** The rise of a move's target per service that it gets, in units of stiffness. */
  private static final double DAMPING = 0.16;

  /** The backlog, in units of traffic, beyond which a queue is a pile at a patience of 1. */
  private static final double PILE = 4;

  /** By node, for this slot: the unit of the multipliers' rise per queued service. */
  final double[] stiffness;

  /** By node, for this slot: the unit of the charge for a waiting service. */
  final double[] charge;

  /** By node, for this slot: where a pile begins, and the factor that undoes patience for it. */
  final double[] pile;

  final double[] alarm;

  private final Shape shape;
  private final LearningClock clock;
  private final Gauges gauges;
  private final Demand demand;
  private final double patience;

  Urgency(Shape shape, LearningClock clock, Gauges gauges, Demand demand, double patience) {
    this.shape = shape;
    this.clock = clock;
    this.gauges = gauges;
    this.demand = demand;
    this.patience = patience * fit(shape, clock.period);
    stiffness = new double[shape.nodes()];
    pile = new double[shape.nodes()];
    alarm = new double[shape.nodes()];
    charge = new double[shape.nodes()];
  }

  /**
   * A long period or many VNFs make work wait for its turn anyway, so impatience buys less. A short
   * period leaves less work at hand to choose prices with. With few stages, few queues are charged.
   */
  private static double fit(Shape shape, int period) {
    double stretch = period / USUAL_PERIOD;
    return StrictMath.pow(stretch, stretch > 1 ? 0.25 : -0.15)
        * Math.sqrt(Math.max(1, shape.vnfs / USUAL_VNFS))
        * StrictMath.pow(Math.min(1, shape.stages / USUAL_STAGES), 0.25);
  }

  void assess(int node) {
    double ramped = Math.min(patience, 1 + clock.age[node] * PATIENCE_RAMP);
    double choice = Math.min(shape.wiresEach[node] * (1 - gauges.busy[node]) / AMPLE_CHOICE, 1);
    double impatience = 1 + CHOICE_IMPATIENCE * choice * choice;
    double price = gauges.price[node];
    double root = Math.sqrt(ramped);
    stiffness[node] = price * impatience / root;
    pile[node] = PILE * gauges.traffic[node] * ramped;
    alarm[node] = ramped * ramped;
    charge[node] =
        price
            * impatience
            * impatience
            * impatience
            / (ramped * ramped * (1 + PEAK_PATIENCE * demand.peak(node)));
  }

  /** What is added to twice a price, so that a free resource does not make whole queues swing. */
  double damping(int node) {
    return DAMPING * stiffness[node];
  }
}
