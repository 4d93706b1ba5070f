package weir.policy.lean;

import weir.api.Slot;

/**
 * Measures the scale of traffic and of prices at each node, as exponential moving averages of its
 * own moves. The policy's constants are multiples of these two units, so it behaves the same
 * whatever units a scenario is written in.
 */
final class Gauges {
  private static final double STEP = 0.01;

  /** An idle node has no moves to measure, so its cheapest price counts too, with this weight. */
  private static final double PRIOR = 0.01;

  /**
   * This share of the backlog counts as traffic, so that a node that has moved nothing can start.
   */
  private static final double STANDING = 1e-6;

  private static final double NEARLY_FULL = 0.9;

  /** A full processor counts as having the price {@code weight / (JAM × amount)}. */
  private static final double JAM = 4;

  /**
   * That price is capped at this multiple of the cheapest, since weights grow without limit in
   * overload.
   */
  private static final double HIGHEST_JAM_PRICE = 1000;

  /** These are added to the units, so that nothing is divided by 0. */
  private static final double LEAST_TRAFFIC = 1e-30;

  private static final double LEAST_PRICE = 1e-60;

  /** By node: the average amount that it moves in a slot. */
  final double[] flow;

  /** By node: the average of amount², over the moves that are not free. */
  final double[] squares;

  /** By node: the average of amount² × price, which is what it pays. */
  final double[] cost;

  /** By node: the average of amount² × price², the second moment of the price. */
  final double[] priceMoment;

  /** By node: the running mean of the share of its processor's capacity that is used. */
  final double[] busy;

  /** By node, for this slot: the unit of traffic. */
  final double[] traffic;

  /** By node, for this slot: the unit of price, per service squared. */
  final double[] price;

  /**
   * Neighbours read these copies of the three averages, since the node changes the originals
   * meanwhile.
   */
  private final double[] shownSquares;

  private final double[] shownCost;
  private final double[] shownPriceMoment;
  private final Shape shape;
  private final LearningClock clock;
  private final Stock stock;

  Gauges(Shape shape, LearningClock clock, Stock stock) {
    this.shape = shape;
    this.clock = clock;
    this.stock = stock;
    flow = new double[shape.nodes()];
    cost = new double[shape.nodes()];
    priceMoment = new double[shape.nodes()];
    squares = new double[shape.nodes()];
    shownSquares = new double[shape.nodes()];
    shownCost = new double[shape.nodes()];
    shownPriceMoment = new double[shape.nodes()];
    busy = new double[shape.nodes()];
    traffic = new double[shape.nodes()];
    price = new double[shape.nodes()];
  }

  /**
   * Works out a node's units for this slot. Then decays its averages, to which this slot's moves
   * are added.
   */
  void show(Slot slot, int node) {
    traffic[node] = flow[node] + STANDING * stock.total[node] + LEAST_TRAFFIC;
    price[node] = LEAST_PRICE + (cost[node] > 0 ? paid(node) : cheapest(slot, node));
    double kept = 1 - clock.step(node, STEP, 1);
    flow[node] *= kept;
    cost[node] *= kept;
    priceMoment[node] *= kept;
    squares[node] *= kept;
    busy[node] *= kept;
    if (clock.isTimeToConsult()) {
      shownSquares[node] = squares[node];
      shownCost[node] = cost[node];
      shownPriceMoment[node] = priceMoment[node];
    }
  }

  /** Adds a move to its node's averages. The price is per service squared. */
  void count(int node, double amount, double squarePrice) {
    double weighted = clock.step(node, STEP, 1) * amount;
    flow[node] += weighted;
    if (squarePrice > 0) {
      countPrice(node, weighted * amount, squarePrice);
    }
  }

  /**
   * Records how busy a node's processor is. If it is nearly full at a weight far above what its
   * price explains, then capacity limits the node and not cost. The shadow price of that capacity
   * is then counted as a price paid, which raises the unit.
   */
  void countProcessing(Slot slot, int node, double amount, double capacity, double weight) {
    double step = clock.step(node, STEP, 1);
    busy[node] += step * amount / capacity;
    if (amount > NEARLY_FULL * capacity && weight > 2 * price[node] * JAM * amount) {
      double implied = Math.min(weight / (JAM * amount), HIGHEST_JAM_PRICE * cheapest(slot, node));
      countPrice(node, step * amount * amount, implied);
    }
  }

  /**
   * Moves a node's averages towards those of its neighbours. A cheap VM among expensive ones would
   * otherwise keep a small unit of price, and so learn too slowly that it is full.
   */
  void listen(Slot slot, int node) {
    if (!clock.isTimeToConsult()) {
      return;
    }
    double step = LearningClock.CONSULTATION * STEP;
    flow[node] += step * (shape.meanAround(node, traffic) - flow[node]);
    squares[node] += step * (shape.meanAround(node, shownSquares) - shownSquares[node]);
    cost[node] += step * (shape.meanAround(node, shownCost) - shownCost[node]);
    priceMoment[node] += step * (shape.meanAround(node, shownPriceMoment) - shownPriceMoment[node]);
    double cheapest = cheapest(slot, node);
    double weight = step * PRIOR * traffic[node] * traffic[node];
    if (cheapest > 0) {
      countPrice(node, weight, cheapest);
    }
  }

  private void countPrice(int node, double weight, double squarePrice) {
    squares[node] += weight;
    cost[node] += weight * squarePrice;
    priceMoment[node] += weight * squarePrice * squarePrice;
  }

  /**
   * The mean price of a node's moves, weighted by amount². Large moves over nearly free links could
   * pull that down to nothing, so the result is at least half the mean price weighted by cost.
   */
  private double paid(int node) {
    return Math.max(cost[node] / squares[node], priceMoment[node] / (2 * cost[node]));
  }

  /** The lowest price above 0 among a node's resources, per service squared; else 0. */
  private double cheapest(Slot slot, int node) {
    double least = Double.POSITIVE_INFINITY;
    for (int link = shape.firstLink[node]; link < shape.firstLink[node + 1]; link++) {
      double asked = slot.linkPrice(link);
      least = asked > 0 ? Math.min(asked, least) : least;
    }
    least *= shape.meanSize * shape.meanSize;
    double processing = slot.processorPrice(node) * shape.meanWork * shape.meanWork;
    least = processing > 0 ? Math.min(processing, least) : least;
    return least < Double.POSITIVE_INFINITY ? least : 0;
  }
}
