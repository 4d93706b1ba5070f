package weir.policy.lean;

import weir.api.Slot;

/**
 * Each node's own units of price and traffic, as running means of what it pays and moves. All other
 * constants of the policy are pure numbers in these units.
 */
final class Gauges {
  private static final double STEP = 0.01;

  /** The weight of the cheapest price on offer, which is all that an idle node can go by. */
  private static final double PRIOR = 0.01;

  /** The share of its backlog that gives a node at a standstill a unit of traffic to start from. */
  private static final double STANDING = 1e-6;

  private static final double NEARLY_FULL = 0.9;

  /** A full processor is taken to cost its weight over this many times its load. */
  private static final double JAM = 4;

  /** But at most this many times the cheapest price, since in overload weights have no limit. */
  private static final double DEAREST_JAM = 1000;

  /** Stand-ins for 0, too small to matter beside anything real. */
  private static final double LEAST_TRAFFIC = 1e-30;

  private static final double LEAST_PRICE = 1e-60;

  /** By node: the running mean of the services that it moves. */
  final double[] flow;

  /** By node, over the moves that are not free: running means of amount² × 1, price and price². */
  final double[] squares;

  final double[] cost;
  final double[] dearness;

  /** By node: the running mean of the share of its processor's capacity that is used. */
  final double[] busy;

  /** By node, for this slot: the unit of traffic. */
  final double[] traffic;

  /** By node, for this slot: the unit of price, per service squared. */
  final double[] price;

  /** What the neighbours read of the three sums, while the node itself adds to them. */
  private final double[] shownSquares;

  private final double[] shownCost;
  private final double[] shownDearness;
  private final Shape shape;
  private final Clock clock;
  private final Stock stock;

  Gauges(Shape shape, Clock clock, Stock stock) {
    this.shape = shape;
    this.clock = clock;
    this.stock = stock;
    flow = new double[shape.nodes()];
    cost = new double[shape.nodes()];
    dearness = new double[shape.nodes()];
    squares = new double[shape.nodes()];
    shownSquares = new double[shape.nodes()];
    shownCost = new double[shape.nodes()];
    shownDearness = new double[shape.nodes()];
    busy = new double[shape.nodes()];
    traffic = new double[shape.nodes()];
    price = new double[shape.nodes()];
  }

  /** Fixes a node's units for this slot, and lets its means fade to make room for it. */
  void show(Slot slot, int node) {
    traffic[node] = flow[node] + STANDING * stock.total[node] + LEAST_TRAFFIC;
    price[node] = LEAST_PRICE + (cost[node] > 0 ? paid(node) : cheapest(slot, node));
    double kept = 1 - clock.step(node, STEP, 1);
    flow[node] *= kept;
    cost[node] *= kept;
    dearness[node] *= kept;
    squares[node] *= kept;
    busy[node] *= kept;
    if (clock.isTimeToConsult()) {
      shownSquares[node] = squares[node];
      shownCost[node] = cost[node];
      shownDearness[node] = dearness[node];
    }
  }

  /** Counts a move of a node's. */
  void count(int node, double amount, double squarePrice) {
    double weighted = clock.step(node, STEP, 1) * amount;
    flow[node] += weighted;
    if (squarePrice > 0) {
      countPrice(node, weighted * amount, squarePrice);
    }
  }

  /**
   * Counts the use of a node's processor. If it is full at a weight far above what prices explain,
   * capacity is what is scarce, and the unit of price rises to match.
   */
  void countProcessing(Slot slot, int node, double amount, double capacity, double weight) {
    double step = clock.step(node, STEP, 1);
    busy[node] += step * amount / capacity;
    if (amount > NEARLY_FULL * capacity && weight > 2 * price[node] * JAM * amount) {
      double implied = Math.min(weight / (JAM * amount), DEAREST_JAM * cheapest(slot, node));
      countPrice(node, step * amount * amount, implied);
    }
  }

  /**
   * Draws a node's means towards its neighbours'. A cheap VM among dear ones would otherwise learn
   * too slowly that it is full.
   */
  void listen(Slot slot, int node) {
    if (!clock.isTimeToConsult()) {
      return;
    }
    double step = Clock.CONSULTATION * STEP;
    flow[node] += step * (shape.meanAround(node, traffic) - flow[node]);
    squares[node] += step * (shape.meanAround(node, shownSquares) - shownSquares[node]);
    cost[node] += step * (shape.meanAround(node, shownCost) - shownCost[node]);
    dearness[node] += step * (shape.meanAround(node, shownDearness) - shownDearness[node]);
    double cheapest = cheapest(slot, node);
    double weight = step * PRIOR * traffic[node] * traffic[node];
    if (cheapest > 0) {
      countPrice(node, weight, cheapest);
    }
  }

  private void countPrice(int node, double weight, double squarePrice) {
    squares[node] += weight;
    cost[node] += weight * squarePrice;
    dearness[node] += weight * squarePrice * squarePrice;
  }

  /**
   * The mean price of a node's moves, but no less than half the price at which it spends its money.
   * Otherwise work that swings over nearly free links could pull the unit down to nothing.
   */
  private double paid(int node) {
    return Math.max(cost[node] / squares[node], dearness[node] / (2 * cost[node]));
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
