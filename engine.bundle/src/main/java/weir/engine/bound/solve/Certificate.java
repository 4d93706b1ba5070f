package weir.engine.bound.solve;

import java.util.Arrays;
import weir.engine.bound.flow.Budget;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.flow.ShortestPaths;
import weir.engine.bound.supply.Supply;

/**
 * What has been proved about the relaxed problem's least cost: from below by the dual function at
 * some multipliers, and from above by a flow within all capacities. Neither proof relies on how its
 * tolls or loads were found.
 */
public final class Certificate {
  private final FlowGraph graph;
  private final Supply[] supplies;
  private final double[] roomyLoads;
  private double dual;
  private double[] multipliers;
  private double feasible = Double.POSITIVE_INFINITY;

  /** Takes the loads of the flow that keeps furthest from the capacities. */
  Certificate(FlowGraph graph, Supply[] supplies, double[] roomyLoads) {
    this.graph = graph;
    this.supplies = supplies;
    this.roomyLoads = roomyLoads;
    multipliers = new double[graph.sink() + 1];
    offerLoads(roomyLoads);
  }

  /** The dual function at {@link #multipliers}. */
  public double dual() {
    return dual;
  }

  /** The Lagrange multiplier of each queue of the graph. */
  public double[] multipliers() {
    return multipliers;
  }

  /** The cost of a flow within all capacities; infinite if none was found. */
  public double feasible() {
    return Math.max(dual, feasible);
  }

  /** How far the two are apart, as a share of the feasible cost. */
  double distance() {
    return feasible <= dual ? 0 : 1 - dual / feasible;
  }

  /** Whether some prices were rounded down, because there were too many. */
  public boolean isRounded() {
    return Arrays.stream(supplies).anyMatch(Supply::isRounded);
  }

  /** Takes any tolls, and uses the costs of the shortest paths as multipliers. */
  void offerTolls(double[] tolls) {
    double[] offered = new ShortestPaths(graph, tolls).costs();
    // With the highest multiplier, a queue that cannot finish attracts no move.
    double highest = Arrays.stream(offered).filter(Double::isFinite).max().orElseThrow();
    Arrays.setAll(offered, queue -> Math.min(highest, offered[queue]));
    double value = dualAt(offered);
    if (value > dual) {
      dual = value;
      multipliers = offered;
    }
  }

  /** Takes the loads of a flow that completes all arrivals, and mixes in the roomy one to fit. */
  void offerLoads(double[] loads) {
    double mix = 0;
    for (int resource = 0; resource < loads.length; resource++) {
      double limit = graph.window().capacity(resource) * (1 + Budget.EXACT);
      if (loads[resource] > limit) {
        if (roomyLoads[resource] > limit) {
          return;
        }
        mix = Math.max(mix, (loads[resource] - limit) / (loads[resource] - roomyLoads[resource]));
      }
    }
    double cost = 0;
    for (int resource = 0; resource < loads.length; resource++) {
      double load = (1 - mix) * loads[resource] + mix * roomyLoads[resource];
      if (load > graph.window().capacity(resource) * (1 + 2 * Budget.EXACT)) {
        return;
      }
      cost += supplies[resource].cost(load);
    }
    feasible = Math.min(feasible, cost);
  }

  /**
   * The dual function: the arrivals times their multipliers, less what each resource can gain from
   * its move with the highest weight. A move over a free link has no weight, since it is part of a
   * path at no toll.
   */
  private double dualAt(double[] values) {
    double[] weights = new double[supplies.length];
    for (int move = 0; move < graph.moves(); move++) {
      if (graph.load(move) > 0) {
        double weight =
            (values[graph.source(move)] - values[graph.target(move)]) / graph.load(move);
        weights[graph.resource(move)] = Math.max(weights[graph.resource(move)], weight);
      }
    }
    double value = graph.worthOfArrivals(values);
    for (int resource = 0; resource < supplies.length; resource++) {
      value -= supplies[resource].gain(weights[resource]);
    }
    return value;
  }
}
