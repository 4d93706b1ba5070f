package weir.shell.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import weir.report.Axis;
import weir.report.Chart;
import weir.report.Point;
import weir.report.Series;
import weir.sim.Delays;
import weir.sim.Estimate;
import weir.sim.Health;
import weir.sim.Row;
import weir.sim.RunFigures;

/** What the cost is spent on, and how delays are spread: charts with a row for each contender. */
final class Breakdown {
  static final String COST_TITLE = "What the cost is spent on";
  static final String DELAY_TITLE = "Percentiles of delay";
  static final String DELAY_SCOPE =
      "Of what completed in the measured slots: the table says how much that leaves out.";

  /** A name, and its runs that did not fail. */
  record Entry(String name, Health health, List<RunFigures> runs) {
    static Entry of(Row row) {
      return new Entry(Series.nameOf(row.name(), row.health()), row.health(), row.figures());
    }

    Estimate estimate(ToDoubleFunction<RunFigures> figure) {
      return Estimate.of(runs.stream().mapToDouble(figure).toArray());
    }
  }

  private Breakdown() {}

  static Chart cost(List<Entry> entries) {
    List<Series> parts = new ArrayList<>();
    parts.add(bars("processing", 0, entries, run -> run.figure("processing_cost")));
    parts.add(
        bars(
            "routing",
            1,
            entries,
            run -> run.figure("processing_cost") + run.figure("routing_cost")));
    if (entries.stream()
        .anyMatch(it -> it.estimate(run -> run.figure("installation_cost")).mean() > 0)) {
      parts.add(bars("installation", 2, entries, RunFigures::cost));
    }
    Axis rows = Axis.rows(entries.stream().map(Entry::name).toList());
    return new Chart(
        1, List.of(new Chart.Panel("", Measure.COST.axis(Axis.Scale.FROM_ZERO), rows, parts)));
  }

  /** A panel for each service; empty where delays were not measured. */
  static Optional<Chart> delays(List<Entry> entries) {
    List<Delays> services =
        entries.stream()
            .flatMap(it -> it.runs.stream())
            .findFirst()
            .map(RunFigures::delays)
            .orElse(List.of());
    Axis delay = new Axis("Delay (slots)", Axis.Scale.FITTED);
    Axis rows = Axis.rows(entries.stream().map(Entry::name).toList());
    List<Chart.Panel> panels = new ArrayList<>();
    for (Delays service : services) {
      int at = panels.size();
      List<Series> percentiles =
          List.of(
              points("median", 0, entries, run -> run.delays().get(at).p50()),
              points("95th percentile", 1, entries, run -> run.delays().get(at).p95()),
              points("99th percentile", 2, entries, run -> run.delays().get(at).p99()));
      panels.add(new Chart.Panel("Service " + service.service(), delay, rows, percentiles));
    }
    return panels.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chart(Math.min(2, panels.size()), panels));
  }

  private static Series bars(
      String name, int style, List<Entry> entries, ToDoubleFunction<RunFigures> end) {
    List<Point> ends =
        IntStream.range(0, entries.size())
            .mapToObj(row -> new Point(entries.get(row).estimate(end).mean(), row))
            .toList();
    return new Series(name, style, Series.Form.BARS, ends);
  }

  private static Series points(
      String name, int style, List<Entry> entries, ToDoubleFunction<RunFigures> figure) {
    List<Point> points = new ArrayList<>();
    for (Entry entry : entries) {
      points.add(new Point(entry.estimate(figure), Estimate.of(points.size()), entry.health, ""));
    }
    return new Series(name, style, Series.Form.POINTS, points);
  }
}
