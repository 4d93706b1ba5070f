package weir.engine.bound.solve;

import weir.engine.bound.flow.TollFunction;
import weir.engine.bound.supply.Window;

/** A toll on load above the capacity alone, which makes a flow fit by changing little else. */
record ExcessToll(Window window) implements TollFunction {
  @Override
  public double toll(int resource, double load) {
    double excess = load - window.capacity(resource);
    return excess > 0 ? excess * slope(resource, excess) : 0;
  }

  @Override
  public double slope(int resource, double toll) {
    return toll > 0 ? 1 / (window.capacity(resource) * window.capacity(resource)) : 0;
  }
}
