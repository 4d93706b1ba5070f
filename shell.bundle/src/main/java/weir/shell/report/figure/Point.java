package weir.shell.report.figure;

import weir.engine.experiment.summary.Estimate;

/**
 * A point, which is left out where a coordinate is NaN.
 *
 * @param xMargin half the width of its interval; NaN without one
 * @param settled false draws it hollow
 * @param label stands beside it where there is room
 */
public record Point(
    double x, double y, double xMargin, double yMargin, boolean settled, String label) {

  public Point(double x, double y) {
    this(Estimate.of(x), Estimate.of(y), true, "");
  }

  public Point(Estimate x, Estimate y, boolean settled, String label) {
    this(x.mean(), y.mean(), x.margin(), y.margin(), settled, label);
  }

  /** The same point with x and y exchanged. */
  public Point turned() {
    return new Point(y, x, yMargin, xMargin, settled, label);
  }
}
