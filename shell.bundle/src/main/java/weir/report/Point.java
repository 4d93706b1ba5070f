package weir.report;

import weir.sim.Estimate;
import weir.sim.Health;

/**
 * A point, which is left out where a coordinate is NaN.
 *
 * @param xMargin half the width of its interval; NaN without one
 * @param trouble the state of its runs as tables call it, which draws it hollow; empty if settled
 * @param label stands beside it where there is room
 */
public record Point(
    double x, double y, double xMargin, double yMargin, String trouble, String label) {

  /** A settled point without intervals or a label. */
  public Point(double x, double y) {
    this(Estimate.of(x), Estimate.of(y), Health.SETTLED, "");
  }

  /** A point at two means, with their intervals. */
  public Point(Estimate x, Estimate y, Health health, String label) {
    this(
        x.mean(),
        y.mean(),
        x.margin(),
        y.margin(),
        health == Health.SETTLED ? "" : health.heading(),
        label);
  }

  /** Whether its runs have settled. */
  public boolean settled() {
    return trouble.isEmpty();
  }
}
