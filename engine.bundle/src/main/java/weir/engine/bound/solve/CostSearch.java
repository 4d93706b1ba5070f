package weir.engine.bound.solve;

import java.util.stream.IntStream;
import weir.engine.bound.flow.Budget;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.flow.Routing;
import weir.engine.bound.supply.Supply;

/** Solves the relaxed problem from both sides, starting where a search for headroom has ended. */
public final class CostSearch {
  private static final int ROUNDS_PER_PROOF = 4;
  private static final int PROOF_WORK_PER_MOVE = 15;

  private CostSearch() {}

  public static Certificate run(FlowGraph graph, HeadroomSearch start, Budget budget)
      throws InterruptedException {
    Supply[] supplies = graph.window().supplies();
    Certificate certificate = new Certificate(graph, supplies, start.bracket().loads());
    Routing routing = start.routing();
    double[] loads = routing.loads();
    double cost = costOf(supplies, loads);
    if (certificate.distance() == 0) {
      return certificate;
    }
    double arrivals = graph.totalArrivals();
    CostTariff tariff = new CostTariff(graph, supplies, loads, cost / arrivals);
    for (int round = 1; budget.allowsMore(certificate.distance()); round++) {
      routing.improve(tariff, round, budget);
      loads = routing.loads();
      double[] tolls = tariff.settle(loads);
      if (round % ROUNDS_PER_PROOF == 0) {
        certificate.offerTolls(tolls);
        certificate.offerLoads(loads);
        budget.spend((long) PROOF_WORK_PER_MOVE * graph.moves());
        cost = Math.min(cost, certificate.feasible());
      }
      tariff.rescale(Math.max(cost, graph.worthOfArrivals(certificate.multipliers())) / arrivals);
    }
    return certificate;
  }

  private static double costOf(Supply[] supplies, double[] loads) {
    return IntStream.range(0, loads.length).mapToDouble(r -> supplies[r].cost(loads[r])).sum();
  }
}
