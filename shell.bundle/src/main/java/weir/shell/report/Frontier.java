package weir.shell.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import weir.model.document.SettingValues;
import weir.report.Axis;
import weir.report.Chart;
import weir.report.Figure;
import weir.report.Point;
import weir.report.Series;
import weir.sim.Comparison;
import weir.sim.Estimate;
import weir.sim.Row;

/** Cost against delay, above the bound. A policy's varied parameters trace its trade-off. */
final class Frontier {
  private Frontier() {}

  static Figure of(Comparison comparison) {
    List<Figure.View> views =
        Rivals.byScenario(comparison).stream()
            .filter(rivals -> rivals.rows().stream().anyMatch(row -> row.delay().exists()))
            .map(rivals -> new Figure.View(rivals.label(), chart(comparison, rivals.rows())))
            .toList();
    return new Figure(
        "frontier",
        "Cost against delay",
        "Lower and further left is better. "
            + ExperimentReport.intervals(comparison)
            + " In the long run, no policy costs less than the bound.",
        views);
  }

  private static Chart chart(Comparison comparison, List<Row> rows) {
    List<Series> series = new ArrayList<>();
    Estimate bound = rows.get(0).bound();
    if (bound.exists()) {
      series.add(Series.bound(bound.mean()));
    }
    List<String> policies = Rivals.policies(comparison);
    for (String policy : policies) {
      List<Row> own = rows.stream().filter(row -> row.policy().equals(policy)).toList();
      List<Point> points =
          own.stream()
              .sorted(Comparator.comparingDouble(Frontier::knob))
              .map(row -> new Point(row.delay(), row.cost(), row.health(), label(row)))
              .toList();
      boolean traces = own.size() > 1 && own.stream().allMatch(row -> Double.isFinite(knob(row)));
      boolean hidden = points.stream().allMatch(point -> Double.isNaN(point.x()));
      series.add(
          new Series(
              hidden ? policy + " – no delay to show" : policy,
              policies.indexOf(policy),
              traces ? Series.Form.JOINED : Series.Form.POINTS,
              points));
    }
    Axis.Scale fitted = Axis.Scale.FITTED;
    return new Chart(
        1,
        List.of(
            new Chart.Panel("", Measure.DELAY.axis(fitted), Measure.COST.axis(fitted), series)));
  }

  private static String label(Row row) {
    return row.parameters().isEmpty()
        ? row.policy()
        : SettingValues.describe(row.parameters()).replaceFirst("^epsilon=", "ε=");
  }

  /** The row's one varied parameter; NaN if it has none or several, or that is no number. */
  private static double knob(Row row) {
    Collection<String> values = row.parameters().values();
    return values.size() == 1 ? SweepFigure.number(values.iterator().next()) : Double.NaN;
  }
}
