package weir.policy.lean;

import weir.api.Slot;

/**
 * Each node's own units of price and traffic, as running means of what it pays and moves. All other
 * constants of the policy are pure numbers in these units.
 */
final class Gauges {
  private static final double STEP = 0.01;

  /** The share of its backlog that counts as flow, so that a node at a standstill has a unit. */
  private static final double STANDING = 0.02;

  /** The weight of the cheapest price on offer, which is all that an idle node can go by. */
  private static final double PRIOR = 0.01;

  /** Stand-ins for 0, too small to matter beside anything real. */
  private static final double LEAST_FLOW = 1e-50;

  private static final double LEAST_PRICE = 1e-100;

  /** By node, the running means of: services moved, their cost, and their squares move by move. */
  final double[] flow;

  final double[] cost;
  final double[] squares;

  /** By node: the running mean of the share of its processor's capacity that is used. */
  final double[] busy;

  /** By node, for this slot: the unit of traffic. */
  final double[] traffic;

  /** By node, for this slot: the unit of price, per service squared. */
  final double[] price;

  private final double[] cheapest;
  private final Shape shape;
  private final Clock clock;
  private final Stock stock;

  Gauges(Shape shape, Clock clock, Stock stock) {
    this.shape = shape;
    this.clock = clock;
    this.stock = stock;
    flow = new double[shape.nodes()];
    cost = new double[shape.nodes()];
    squares = new double[shape.nodes()];
    busy = new double[shape.nodes()];
    traffic = new double[shape.nodes()];
    price = new double[shape.nodes()];
    cheapest = new double[shape.nodes()];
  }

  /** Fixes a node's units for this slot, and lets its means fade to make room for it. */
  void show(Slot slot, int node) {
    double step = clock.step(STEP, 1);
    double stuck = STANDING * stock.total[node];
    double standing =
        step
            * (Math.min(
                    stuck,
                    Math.max(
                        flow[node] / 2,
                        Math.min(stuck, slot.processorCapacity(node) / shape.meanWork)))
                + LEAST_FLOW);
    traffic[node] = flow[node] + standing;
    cheapest[node] = cheapest(slot, node);
    double paid = squares[node] > 0 ? cost[node] / squares[node] : cheapest[node];
    price[node] = Math.max(paid, LEAST_PRICE);
    flow[node] = (1 - step) * flow[node] + standing;
    cost[node] *= 1 - step;
    squares[node] *= 1 - step;
    busy[node] *= 1 - step;
  }

  /** Counts a move of a node's. */
  void count(int node, double amount, double bill) {
    double step = clock.step(STEP, 1);
    flow[node] += step * amount;
    cost[node] += step * bill;
    squares[node] += step * amount * amount;
  }

  /** Counts the share of its processor's capacity that a node uses in this slot. */
  void countUse(int node, double share) {
    busy[node] += clock.step(STEP, 1) * share;
  }

  /** Draws a node's flow towards its neighbours'. If all it has is free, it takes their price. */
  void listen(int node) {
    double flows = traffic[node];
    double prices = 0;
    for (int link = shape.firstLink[node]; link < shape.firstLink[node + 1]; link++) {
      flows += traffic[shape.to[link]];
      prices += price[shape.to[link]];
    }
    double share = 1.0 / (shape.degree(node) + 1);
    flow[node] += STEP * (flows * share - flow[node]);
    double weight = clock.step(STEP, 1) * PRIOR * traffic[node] * traffic[node];
    cost[node] += weight * (cheapest[node] > 0 ? cheapest[node] : prices * share);
    squares[node] += weight;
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
