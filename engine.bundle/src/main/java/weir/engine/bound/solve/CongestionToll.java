package weir.engine.bound.solve;

import java.util.Arrays;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.flow.TollFunction;
import weir.engine.bound.supply.Window;

/**
 * The augmented Lagrangian of "make the highest utilisation as low as possible": a resource's toll
 * rises with its utilisation above a common level.
 */
final class CongestionToll implements TollFunction {
  private static final double STIFFNESS = 3;

  private final Window window;
  private final double[] typicalLoads;
  private final double[] anchors;
  private final double[] slopes;
  private double level;

  CongestionToll(FlowGraph graph, double[] loads) {
    window = graph.window();
    typicalLoads = graph.typicalLoads();
    anchors = new double[loads.length];
    slopes = new double[loads.length];
    for (int resource = 0; resource < loads.length; resource++) {
      if (loads[resource] > 0) {
        double utilisation = loads[resource] / window.capacity(resource);
        anchors[resource] = utilisation / typicalLoads[resource];
        level = Math.max(level, utilisation);
      }
    }
    setSlopes();
  }

  @Override
  public double toll(int resource, double load) {
    double excess = load - level * window.capacity(resource);
    return Math.max(0, anchors[resource] + slopes[resource] * excess);
  }

  @Override
  public double slope(int resource, double toll) {
    return toll > 0 ? slopes[resource] : 0;
  }

  /** Makes the tolls at these loads the new starting point, and returns them. */
  double[] settle(double[] loads) {
    setLevel(loads);
    Arrays.setAll(anchors, resource -> toll(resource, loads[resource]));
    setSlopes();
    return anchors.clone();
  }

  /**
   * Finds the level that keeps the sum of toll times capacity as it is, by Newton's method from
   * below.
   */
  private void setLevel(double[] loads) {
    double worth = 0;
    for (int resource = 0; resource < loads.length; resource++) {
      worth += anchors[resource] * window.capacity(resource);
    }
    double before = level;
    level = 0;
    double step;
    do {
      double excess = -worth;
      double fall = 0;
      for (int resource = 0; resource < loads.length; resource++) {
        double toll = toll(resource, loads[resource]);
        excess += toll * window.capacity(resource);
        fall += slope(resource, toll) * window.capacity(resource) * window.capacity(resource);
      }
      step = excess / fall;
      level += step;
    } while (step > 1e-14 * level);
    level = level > 0 ? level : before;
  }

  /** Scales the slopes by the tolls in force, so that no unit of load matters. */
  private void setSlopes() {
    double worth = 0;
    double weighted = 0;
    for (int resource = 0; resource < anchors.length; resource++) {
      double part = anchors[resource] * window.capacity(resource);
      worth += part;
      weighted += part * anchors[resource] * typicalLoads[resource];
    }
    for (int resource = 0; resource < anchors.length; resource++) {
      double usual = Math.max(anchors[resource], weighted / worth / typicalLoads[resource]);
      double load = level * window.capacity(resource);
      slopes[resource] = load > 0 ? STIFFNESS * usual / load : 0;
    }
  }
}
