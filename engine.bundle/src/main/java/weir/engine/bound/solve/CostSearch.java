package weir.engine.bound.solve;

import java.util.stream.IntStream;
import weir.engine.bound.flow.Budget;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.flow.TollFunction;
import weir.engine.bound.flow.TrafficAssignment;
import weir.engine.bound.supply.Supply;

/** Solves the relaxed problem from both sides, starting where a search for headroom has ended. */
public final class CostSearch {
  private static final int ROUNDS_PER_PROOF = 4;
  private static final int PROOF_WORK_PER_MOVE = 15;

  private final FlowGraph graph;
  private final Supply[] supplies;
  private final TrafficAssignment routing;
  private final Certificate certificate;

  public CostSearch(FlowGraph graph, HeadroomSearch start) throws InterruptedException {
    this.graph = graph;
    supplies = graph.window().supplies();
    routing = start.routing();
    certificate = new Certificate(graph, supplies, start.bracket().loads());
  }

  public Certificate certificate() {
    return certificate;
  }

  /** Shifts flow onto shorter paths, until the two sides meet or the budget is used up. */
  public void narrow(Budget budget) throws InterruptedException {
    double[] start = routing.loads();
    double arrivals = graph.totalArrivals();
    double cost =
        IntStream.range(0, start.length).mapToDouble(r -> supplies[r].cost(start[r])).sum();
    if (cost == 0) {
      cost = certificate.feasible();
    }
    if (cost == 0 || Double.isInfinite(cost)) {
      return;
    }
    MarginalCostToll tollFunction = new MarginalCostToll(graph, supplies, start, cost / arrivals);
    for (int round = 1; budget.allowsMore(certificate.distance()); round++) {
      routing.improve(tollFunction, round, budget);
      double[] tolls = tollFunction.settle(routing.loads());
      if (round % ROUNDS_PER_PROOF == 1) {
        certificate.offerTolls(tolls);
        certificate.offerLoads(routing.loads());
        budget.spend((long) PROOF_WORK_PER_MOVE * graph.moves());
        cost = Math.min(cost, certificate.feasible());
      }
      tollFunction.rescale(
          Math.max(cost, graph.worthOfArrivals(certificate.multipliers())) / arrivals);
    }
  }

  /**
   * Presses the last flow into the capacities. Where the load only just fits, that is the only way
   * to a low feasible cost, since there is no roomy flow to mix in.
   */
  public void fit(Budget budget) throws InterruptedException {
    TollFunction tollFunction = new ExcessToll(graph.window());
    while (exceedsCapacity(routing.loads()) && budget.allowsMore(certificate.distance())) {
      routing.improve(tollFunction, 1, budget);
    }
    certificate.offerLoads(routing.loads());
  }

  private boolean exceedsCapacity(double[] loads) {
    return IntStream.range(0, loads.length)
        .anyMatch(r -> loads[r] > graph.window().capacity(r) * (1 + Budget.EXACT));
  }
}
