package weir.shell.report;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import weir.model.document.SettingValues;
import weir.report.Axis;
import weir.report.Chart;
import weir.report.Figure;
import weir.report.Point;
import weir.report.Series;
import weir.sim.Comparison;
import weir.sim.Estimate;
import weir.sim.Row;

/** Cost and delay against one varied setting, with a row of panels for each case of the others. */
final class SweepFigure {
  private static final int CASES_IN_A_VIEW = 3;

  private final List<String> policies;
  private final String path;
  private final List<String> values;
  private final boolean numeric;

  private SweepFigure(List<String> policies, String path, List<String> values) {
    this.policies = policies;
    this.path = path;
    this.values = values;
    numeric = values.stream().allMatch(value -> Double.isFinite(number(value)));
  }

  /** A figure for each setting that takes more than one value. */
  static List<Figure> of(Comparison comparison) {
    List<Figure> figures = new ArrayList<>();
    for (Map.Entry<String, List<String>> varied : comparison.variations().entrySet()) {
      if (varied.getValue().size() > 1) {
        SweepFigure sweep =
            new SweepFigure(Rivals.policies(comparison), varied.getKey(), varied.getValue());
        figures.add(
            new Figure(
                "sweep-" + (figures.size() + 1),
                "Against " + varied.getKey(),
                ExperimentReport.intervals(comparison),
                sweep.views(comparison.rows())));
      }
    }
    return figures;
  }

  private List<Figure.View> views(List<Row> rows) {
    Map<String, List<Row>> byCase =
        rows.stream()
            .collect(Collectors.groupingBy(this::others, LinkedHashMap::new, Collectors.toList()));
    List<String> cases = List.copyOf(byCase.keySet());
    int each = cases.size() <= CASES_IN_A_VIEW ? CASES_IN_A_VIEW : 1;
    List<Figure.View> views = new ArrayList<>();
    for (int first = 0; first < cases.size(); first += each) {
      List<Chart.Panel> panels = new ArrayList<>();
      for (String name : cases.subList(first, Math.min(cases.size(), first + each))) {
        for (Measure measure : List.of(Measure.COST, Measure.DELAY)) {
          panels.add(panel(each == 1 ? "" : name, byCase.getOrDefault(name, List.of()), measure));
        }
      }
      views.add(new Figure.View(each == 1 ? cases.get(first) : "", new Chart(2, panels)));
    }
    return views;
  }

  private String others(Row row) {
    Map<String, String> others = new LinkedHashMap<>(row.vary());
    others.remove(path);
    return SettingValues.describe(others);
  }

  private Chart.Panel panel(String title, List<Row> rows, Measure measure) {
    List<Series> series = new ArrayList<>();

    if (measure == Measure.COST && rows.stream().anyMatch(row -> row.bound().exists())) {
      series.add(
          Series.bound(
              points(rows, policies.get(0), row -> new Point(place(row), row.bound().mean()))));
    }
    for (String policy : policies) {
      List<Point> points =
          points(
              rows,
              policy,
              row ->
                  new Point(Estimate.of(place(row)), row.estimate(measure::of), row.health(), ""));
      series.add(
          new Series(
              lacksIt(rows, policy) ? policy + " – has no such parameter" : policy,
              policies.indexOf(policy),
              numeric ? Series.Form.JOINED : Series.Form.POINTS,
              points));
    }
    Axis figures = measure.axis(Axis.Scale.FITTED);
    return numeric
        ? new Chart.Panel(title, new Axis(labelWithUnit(), Axis.Scale.SWEPT), figures, series)
        : new Chart.Panel(
            title,
            figures,
            Axis.rows(values.stream().map(it -> SettingValues.describe(Map.of(path, it))).toList()),
            series);
  }

  private boolean lacksIt(List<Row> rows, String policy) {
    return rows.stream()
        .anyMatch(row -> row.policy().equals(policy) && row.ignored().contains(path));
  }

  private String labelWithUnit() {

    return path
        + switch (path.substring(path.lastIndexOf('.') + 1)) {
          case "period", "warmup", "latency", "deadline" -> " (slots)";
          case "mesh", "ring", "random" -> " (VMs)";
          case "rate", "arrivals" -> " (services per slot)";
          case "capacity" -> " (load per slot)";
          case "price" -> " (price units)";
          default -> "";
        };
  }

  private List<Point> points(List<Row> rows, String policy, Function<Row, Point> point) {
    return rows.stream()
        .filter(row -> row.policy().equals(policy))
        .map(point)
        .sorted(Comparator.comparingDouble(Point::x))
        .map(it -> numeric ? it : turned(it))
        .toList();
  }

  private static Point turned(Point it) {
    return new Point(it.y(), it.x(), it.yMargin(), it.xMargin(), it.trouble(), it.label());
  }

  private double place(Row row) {
    String value = row.vary().getOrDefault(path, "");
    return numeric ? number(value) : values.indexOf(value);
  }

  /** A varied value as a number; NaN if it is none. */
  static double number(String value) {
    return SettingValues.json(value) instanceof JsonPrimitive json && json.isNumber()
        ? json.getAsDouble()
        : Double.NaN;
  }
}
