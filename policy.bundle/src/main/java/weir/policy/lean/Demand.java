package weir.policy.lean;

/**
 * The arrivals around each node, spread from neighbour to neighbour. Costs are quadratic, so the
 * right multipliers grow in proportion to the load: scaling them with the demand follows a change
 * long before queues could teach it. A peak is followed only in part, so that some of it waits for
 * a cheaper time.
 */
final class Demand {
  private static final double RECENT_STEP = 0.03;
  private static final double USUAL_STEP = 0.0002;

  /** The share of a peak that the multipliers do not follow. */
  private static final double SHAVED = 0.35;

  /** The weight of a node's own traffic, for which far arrivals may account. */
  private static final double PASSING = 0.02;

  /** The most that multipliers are scaled by in one slot. */
  private static final double MOST_GROWTH = 1.02;

  /** The slots for which the means are too rough to follow. */
  private static final double ROUGH_AGE = 50;

  /** A leap of the demand by this factor makes what a node has learned worthless. */
  private static final double SURPRISE = 4;

  private static final double HIGHEST_PEAK = 0.6;

  /** By node: mean arrivals over the last tens of slots, and over the last thousands. */
  final double[] recent;

  final double[] usual;

  /** By node: the demand that its multipliers are scaled for. */
  final double[] followed;

  private final double[] shown;
  private final Shape shape;
  private final LearningClock clock;
  private final Stock stock;
  private final Gauges gauges;

  Demand(Shape shape, LearningClock clock, Stock stock, Gauges gauges) {
    this.shape = shape;
    this.clock = clock;
    this.stock = stock;
    this.gauges = gauges;
    recent = new double[shape.nodes()];
    usual = new double[shape.nodes()];
    followed = new double[shape.nodes()];
    shown = new double[shape.nodes()];
  }

  void show(int node) {
    shown[node] =
        recent[node] + clock.step(node, RECENT_STEP, 1) * (stock.arriving[node] - recent[node]);
    usual[node] += clock.step(node, USUAL_STEP, 1) * (shown[node] - usual[node]);
  }

  void listen(int node) {
    recent[node] = shape.meanAround(node, shown);
  }

  /** Catches up with the demand times the {@link PriceIndex}, and returns the factor of growth. */
  double follow(int node, double priceIndex) {
    double level =
        priceIndex * (recent[node] - SHAVED * excess(node) + PASSING * gauges.traffic[node]);
    if (clock.age[node] >= ROUGH_AGE && level > SURPRISE * followed[node]) {
      clock.restart(node);
    }
    if (clock.age[node] < ROUGH_AGE) {
      followed[node] = level;
      return 1;
    }
    double growth = Math.max(1 / MOST_GROWTH, Math.min(level / followed[node], MOST_GROWTH));
    followed[node] *= growth;
    return growth;
  }

  /** How far the demand is above the usual, as a share of that. */
  double peak(int node) {
    return Math.min(excess(node) / (usual[node] + PASSING * gauges.traffic[node]), HIGHEST_PEAK);
  }

  private double excess(int node) {
    return Math.max(0, recent[node] - usual[node]);
  }
}
