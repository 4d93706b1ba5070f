package weir.engine.bound.solve;

import java.util.Arrays;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.flow.TollFunction;
import weir.engine.bound.supply.Supply;
import weir.engine.bound.supply.Window;

/**
 * Each resource's marginal cost, softened by the method of multipliers: a resource gives way a
 * little as its toll leaves the last one. That keeps tolls finite at a capacity and defined at a
 * price of 0, and it vanishes as the tolls settle.
 */
final class MarginalCostToll implements TollFunction {
  private static final double STIFFNESS = 3;

  private final Window window;
  private final Supply[] supplies;
  private final double[] typicalLoads;
  private final double[] anchors;
  private final double[] gives;
  private final double[] slopes;

  /** Starts at the marginal costs of the given loads. */
  MarginalCostToll(FlowGraph graph, Supply[] supplies, double[] loads, double tollPerService) {
    window = graph.window();
    this.supplies = supplies;
    typicalLoads = graph.typicalLoads();
    anchors = new double[loads.length];
    gives = new double[loads.length];
    slopes = new double[loads.length];
    Arrays.setAll(anchors, resource -> supplies[resource].weightFor(loads[resource], 0, 0));
    rescale(tollPerService);
  }

  @Override
  public double toll(int resource, double load) {
    double give = gives[resource];
    return supplies[resource].weightFor(load + give * anchors[resource], give, anchors[resource]);
  }

  @Override
  public double slope(int resource, double toll) {
    return slopes[resource];
  }

  /** Makes the tolls at these loads the new starting point, and returns them. */
  double[] settle(double[] loads) {
    Arrays.setAll(anchors, resource -> toll(resource, loads[resource]));
    return anchors.clone();
  }

  /**
   * Scales each give (the extra load per unit of toll) by the tolls in force, so that no unit of
   * price or load matters.
   */
  void rescale(double tollPerService) {
    for (int resource = 0; resource < anchors.length; resource++) {
      Supply supply = supplies[resource];
      double toll = anchors[resource];
      double give = window.capacity(resource) * typicalLoads[resource] / tollPerService;
      double loadPerToll = toll > 0 ? supply.load(toll) / toll : supply.slope(0);
      gives[resource] = loadPerToll > 0 ? Math.min(give, loadPerToll / STIFFNESS) : give;
      boolean free = toll == 0 && supply.load(0) > 0;
      slopes[resource] = free ? 0 : 1 / (supply.slope(toll) + gives[resource]);
    }
  }
}
