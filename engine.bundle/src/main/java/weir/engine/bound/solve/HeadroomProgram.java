package weir.engine.bound.solve;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.matrix.store.SparseStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;
import weir.engine.bound.flow.Budget;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.supply.Interrupts;

/**
 * The headroom as a linear program, for ojAlgo's simplex method: the largest factor on the arrivals
 * for which a flow exists that empties every queue within the capacities.
 *
 * <p>It has a column for each move and one for the factor, and a row for each queue and resource.
 * Flows are in units of what the bracket is known to carry, so that the numbers lie near 1.
 */
final class HeadroomProgram {
  /** The most cells of the tableau, at 8 bytes each. */
  private static final double MAX_CELLS = 2e6;

  /** The most cells that all pivots together may touch. */
  private static final double MAX_WORK = 1e10;

  static {
    // Without this, ojAlgo prints a note on hardware that it does not know.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final FlowGraph graph;
  private final Bracket bracket;
  private final double arrivalUnit;
  private final double[] typicalLoads;

  private HeadroomProgram(FlowGraph graph, Bracket bracket) {
    this.graph = graph;
    this.bracket = bracket;
    arrivalUnit = graph.totalArrivals() / graph.window().scenario().vms().size();
    typicalLoads = graph.typicalLoads();
  }

  /** Offers the optimal flow and tolls to the bracket, if the program is within the limits. */
  static void solve(FlowGraph graph, Bracket bracket) throws InterruptedException {
    int rows = graph.sink() + graph.window().resources();
    double cells = (double) rows * (rows + graph.moves());
    if (cells <= MAX_CELLS) {
      new HeadroomProgram(graph, bracket).run(rows, (int) Math.min(20.0 * rows, MAX_WORK / cells));
    }
  }

  private void run(int rows, int pivots) throws InterruptedException {
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = pivots;
    options.time_abort = Long.MAX_VALUE;
    options.time_suffice = Long.MAX_VALUE;
    double[] objective = new double[graph.moves() + 1];
    objective[graph.moves()] = -1;
    Optimisation.Result result =
        LinearSolver.newBuilder(objective)
            .inequalities(matrix(rows), ArrayR064.wrap(limits(rows)))
            .build(options)
            .solve();
    Interrupts.check();
    if (result.getState().isOptimal()) {
      offerFlow(result);
      result.getMultipliers().ifPresent(this::offerTolls);
    }
  }

  private SparseStore<Double> matrix(int rows) {
    SparseStore<Double> matrix = SparseStore.R064.make(rows, graph.moves() + 1L);
    for (int move = 0; move < graph.moves(); move++) {
      int resource = graph.resource(move);
      matrix.set(graph.source(move), move, -1.0);
      if (graph.target(move) != graph.sink()) {
        matrix.set(graph.target(move), move, 1.0);
      }
      matrix.set(graph.sink() + resource, move, graph.load(move) / typicalLoads[resource]);
    }
    for (int queue = 0; queue < graph.sink(); queue++) {
      matrix.set(queue, graph.moves(), graph.arrivals(queue) / arrivalUnit);
    }
    return matrix;
  }

  private double[] limits(int rows) {
    double[] limits = new double[rows];
    for (int resource = 0; resource < typicalLoads.length; resource++) {
      double unit = bracket.low() * arrivalUnit * typicalLoads[resource];
      limits[graph.sink() + resource] = graph.window().capacity(resource) / unit;
    }
    return limits;
  }

  private void offerFlow(Access1D<?> solution) {
    double perUnit = arrivalUnit / solution.doubleValue(graph.moves());
    double[] flows = new double[graph.moves()];
    double[] growth = new double[graph.sink() + 1];
    for (int move = 0; move < flows.length; move++) {
      flows[move] = Math.max(0, perUnit * solution.doubleValue(move));
      growth[graph.source(move)] -= flows[move];
      growth[graph.target(move)] += flows[move];
    }
    IntPredicate isEmptied = q -> growth[q] + graph.arrivals(q) <= Budget.EXACT * arrivalUnit;
    if (IntStream.range(0, graph.sink()).allMatch(isEmptied)) {
      bracket.offerLoads(graph.loadsOf(flows));
    }
  }

  private void offerTolls(Access1D<?> multipliers) {
    double[] tolls = new double[typicalLoads.length];
    for (int resource = 0; resource < tolls.length; resource++) {
      double multiplier = Math.abs(multipliers.doubleValue(graph.sink() + resource));
      tolls[resource] = multiplier > Budget.EXACT ? multiplier / typicalLoads[resource] : 0;
    }
    bracket.offerTolls(tolls);
  }
}
