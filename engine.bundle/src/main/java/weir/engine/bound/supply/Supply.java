package weir.engine.bound.supply;

/**
 * A processor's or link's term of the Lagrange dual: its best load and its gain when each unit of
 * load earns a given <b>weight</b>, as means per measured slot. A VM's instances count together.
 */
public final class Supply {
  private final Curve curve;
  private final double unit;
  private final int copies;
  private final boolean rounded;

  /** Stretches a curve, so that resources that differ only in their capacity can share it. */
  Supply(Curve curve, double unit, int copies, boolean rounded) {
    this.curve = curve;
    this.unit = unit;
    this.copies = copies;
    this.rounded = rounded;
  }

  Supply stretched(double newUnit, int newCopies) {
    return new Supply(curve, newUnit, newCopies, rounded);
  }

  /** The load that it takes. */
  public double load(double weight) {
    return copies * unit * curve.load(weight / unit);
  }

  /** The derivative of {@link #load}. */
  public double slope(double weight) {
    return copies * curve.slope(weight / unit);
  }

  /** What that load earns, less its cost. No way of using the resource gains more. */
  public double gain(double weight) {
    return copies * unit * (unit * curve.gain(weight / unit));
  }

  /** The least weight w, near a guess, with {@code load(w) + give × w ≥ target}. */
  public double weightFor(double target, double give, double guess) {
    return unit * curve.solve(target / (copies * unit), give / copies, guess / unit);
  }

  /** A cost at which it can carry a mean load within its capacity: the least, unless rounded. */
  public double cost(double load) {
    double weight = weightFor(load, 0, 0);
    double cost = weight == 0 ? 0 : weight * load - gain(weight);
    return rounded ? cost * (1 + Mixture.ROUNDING) : cost;
  }

  /** Whether some of its prices were rounded down, because there were too many. */
  public boolean isRounded() {
    return rounded;
  }
}
