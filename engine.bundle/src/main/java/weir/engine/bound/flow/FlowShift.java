package weir.engine.bound.flow;

/**
 * Moves flow from a long path to a short one with the same ends, until both cost about the same.
 */
final class FlowShift {
  private static final int MAX_TRIALS = 20;
  private static final double CLOSE_ENOUGH = 0.1;
  private static final double NOISE = 1e-13;

  private final double[] changes;
  private final boolean[] listed;
  private final int[] resources;
  private final double[] trialTolls;
  private int count;
  private long evaluations;

  FlowShift(int resourceCount) {
    changes = new double[resourceCount];
    listed = new boolean[resourceCount];
    resources = new int[resourceCount];
    trialTolls = new double[resourceCount];
  }

  /** Notes how a resource's load changes for each service that is shifted. */
  void add(int resource, double change) {
    if (!listed[resource]) {
      listed[resource] = true;
      changes[resource] = 0;
      resources[count++] = resource;
    }
    changes[resource] += change;
  }

  /** Shifts up to {@code limit} services, updates loads and tolls, and returns how many. */
  double apply(TollFunction tollFunction, double limit, double[] loads, double[] tolls) {
    double extra = 0;
    double turnover = 0;
    double curvature = 0;
    for (int i = 0; i < count; i++) {
      int resource = resources[i];
      double change = changes[resource];
      extra += change * tolls[resource];
      turnover += Math.abs(change) * tolls[resource];
      curvature += change * change * tollFunction.slope(resource, tolls[resource]);
      listed[resource] = false;
    }
    double amount = 0;
    if (limit > 0 && extra < -NOISE * turnover) {
      amount = search(tollFunction, loads, extra, Math.min(limit, -extra / curvature));
      for (int i = 0; i < count; i++) {
        loads[resources[i]] += amount * changes[resources[i]];
        tolls[resources[i]] = trialTolls[i];
      }
    }
    count = 0;
    return amount;
  }

  /** How many tolls were worked out since the last call. */
  long takeEvaluations() {
    long taken = evaluations;
    evaluations = 0;
    return taken;
  }

  /** Tries Newton's step, and where that overshoots, goes back by false position. */
  private double search(
      TollFunction tollFunction, double[] loads, double extraAtFirst, double step) {
    double amount = step;
    double extra = extraAfter(amount, tollFunction, loads);
    double tolerance = -CLOSE_ENOUGH * extraAtFirst;
    double low = 0;
    double atLow = extraAtFirst;
    double high = amount;
    double atHigh = extra;
    for (int trial = 0; trial < MAX_TRIALS && atHigh > 0 && Math.abs(extra) > tolerance; trial++) {
      amount = low + (high - low) * Math.max(0.1, atLow / (atLow - atHigh));
      extra = extraAfter(amount, tollFunction, loads);
      if (extra < 0) {
        low = amount;
        atLow = extra;
        atHigh /= 2;
      } else {
        high = amount;
        atHigh = extra;
      }
    }
    return amount;
  }

  /** How much more the short path costs than the long one, once an amount has been shifted. */
  private double extraAfter(double amount, TollFunction tollFunction, double[] loads) {
    double extra = 0;
    for (int i = 0; i < count; i++) {
      int resource = resources[i];
      trialTolls[i] = tollFunction.toll(resource, loads[resource] + amount * changes[resource]);
      extra += changes[resource] * trialTolls[i];
    }
    evaluations += count;
    return extra;
  }
}
