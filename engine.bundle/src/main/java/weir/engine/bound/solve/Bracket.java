package weir.engine.bound.solve;

import java.util.stream.IntStream;
import weir.engine.bound.flow.Budget;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.flow.ShortestPaths;

/**
 * What has been proved about the headroom. A flow proves that some factor can be carried. Tolls
 * prove that none can be at which the arrivals, on their shortest paths, would pay more than all
 * capacity is worth. Whatever a solver offers is valued here, and not taken on trust.
 */
public final class Bracket {
  private final FlowGraph graph;
  private double low;
  private double high = Double.POSITIVE_INFINITY;
  private double[] loads;
  private double[] tolls;

  Bracket(FlowGraph graph) {
    this.graph = graph;
    loads = new double[graph.window().resources()];
    tolls = new double[loads.length];
  }

  /** A factor on all arrivals that can be carried. */
  public double low() {
    return Math.min(low, high);
  }

  /** A factor above which none can be carried. */
  public double high() {
    return high;
  }

  /** The width, as a share of the upper end. */
  public double distance() {
    return 1 - low() / high;
  }

  /** Whether it is proved that the arrivals cannot be carried. */
  public boolean isOverloaded() {
    return high < 1 - Budget.EXACT;
  }

  /** The resources whose capacity proves the upper end. */
  public IntStream limits() {
    return IntStream.range(0, tolls.length)
        .filter(resource -> tolls[resource] > 0 && graph.window().capacity(resource) > 0);
  }

  /** The loads of the flow that proves the lower end, for the arrivals as they are. */
  double[] loads() {
    return loads;
  }

  /** Takes the loads of a flow that completes all arrivals. */
  void offerLoads(double[] offered) {
    double factor = Double.POSITIVE_INFINITY;
    for (int resource = 0; resource < offered.length; resource++) {
      if (offered[resource] > 0) {
        factor = Math.min(factor, graph.window().capacity(resource) / offered[resource]);
      }
    }
    if (factor > low) {
      low = factor;
      loads = offered;
    }
  }

  /** Takes any tolls. Of two that prove the same, the earlier are kept. */
  void offerTolls(double[] offered) {
    double worth = 0;
    for (int resource = 0; resource < offered.length; resource++) {
      worth += offered[resource] * graph.window().capacity(resource);
    }
    double factor = worth / graph.worthOfArrivals(new ShortestPaths(graph, offered).costs());
    if (factor < high * (1 - Budget.EXACT / 100)) {
      high = factor;
      tolls = offered.clone();
    }
  }
}
