package weir.engine.bound.solve;

import java.util.Arrays;
import java.util.function.Predicate;
import weir.engine.bound.flow.Budget;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.flow.ShortestPaths;
import weir.engine.bound.flow.TrafficAssignment;

/**
 * Narrows the bracket around the headroom of a network that has arrivals, all of which can finish.
 */
public final class HeadroomSearch {
  private static final int ROUNDS_PER_PROOF = 4;
  private static final int PROOF_WORK_PER_MOVE = 10;

  private final FlowGraph graph;
  private final TrafficAssignment routing;
  private final CongestionToll tollFunction;
  private final Bracket bracket;

  public HeadroomSearch(FlowGraph graph, ShortestPaths paths) {
    this.graph = graph;
    routing = new TrafficAssignment(graph, paths);
    tollFunction = new CongestionToll(graph, routing.loads());
    bracket = new Bracket(graph);
    bracket.offerLoads(routing.loads());
    double[] onProcessors = new double[graph.window().resources()];
    Arrays.fill(onProcessors, 0, graph.window().scenario().vms().size(), 1);
    bracket.offerTolls(onProcessors);
  }

  /** Paths that avoid small capacities, which are a good start. */
  public static ShortestPaths widePaths(FlowGraph graph) {
    double[] tolls = new double[graph.window().resources()];
    Arrays.setAll(tolls, resource -> 1 / Math.max(1e-100, graph.window().capacity(resource)));
    return new ShortestPaths(graph, tolls);
  }

  public Bracket bracket() {
    return bracket;
  }

  /** Spreads the flow ever more evenly, until the bracket will do or the budget is used up. */
  public void narrow(Budget budget, Predicate<Bracket> willDo) throws InterruptedException {
    for (int round = 1; !willDo.test(bracket) && budget.allowsMore(bracket.distance()); round++) {
      routing.improve(tollFunction, round, budget);
      bracket.offerLoads(routing.loads());
      double[] tolls = tollFunction.settle(routing.loads());
      if (round % ROUNDS_PER_PROOF == 1) {
        bracket.offerTolls(cutOf(tolls));
        bracket.offerTolls(tolls);
        budget.spend(2L * PROOF_WORK_PER_MOVE * graph.moves());
      }
    }
  }

  /** Closes the bracket by a linear program, unless it is closed or the program is too large. */
  public void close() throws InterruptedException {
    if (bracket.distance() > Budget.EXACT) {
      HeadroomProgram.solve(graph, bracket);
    }
  }

  TrafficAssignment routing() {
    return routing;
  }

  /** The same toll wherever there is a high one: a plain cut is often the exact answer. */
  private static double[] cutOf(double[] tolls) {
    double highest = Arrays.stream(tolls).max().orElseThrow();
    return Arrays.stream(tolls).map(toll -> toll > highest / 2 ? 1 : 0).toArray();
  }
}
