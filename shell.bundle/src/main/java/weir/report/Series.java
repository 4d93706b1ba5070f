package weir.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import weir.model.text.Numbers;
import weir.sim.CurvePoint;
import weir.sim.Health;

/**
 * Points that belong together.
 *
 * @param style picks a colour, a dash and a symbol, from 0
 */
public record Series(String name, int style, Form form, List<Point> points) {
  /** How the points are drawn. */
  public enum Form {
    CURVE,
    /** Symbols with their intervals. */
    POINTS,
    /** The same, joined by a line. */
    JOINED,
    /** A dotted line, across the whole panel for a point without x. */
    BOUND,
    /** Bars in named rows, each from the point of the series before to its own. */
    BARS
  }

  /** A name for a legend, with the state of its run where that is trouble. */
  public static String nameOf(String name, Health health) {
    return health == Health.SETTLED ? name : name + " – " + health.heading();
  }

  /** A lower bound on cost that holds across the panel. */
  public static Series bound(double cost) {
    List<Point> level = List.of(new Point(Double.NaN, cost));
    return new Series("lower bound, " + Numbers.of(cost), 0, Form.BOUND, level);
  }

  /** A lower bound on cost that changes along an axis. */
  public static Series bound(List<Point> points) {
    return new Series("lower bound", 0, Form.BOUND, points);
  }

  /** One figure of a run, at the middle of each stretch of slots. */
  public static Series curve(
      String name, int style, List<CurvePoint> stretches, ToDoubleFunction<CurvePoint> figure) {
    List<Point> points =
        stretches.stream()
            .map(it -> new Point(it.from() + it.slots() / 2.0, figure.applyAsDouble(it)))
            .toList();
    return new Series(name, style, Form.CURVE, points);
  }
}
