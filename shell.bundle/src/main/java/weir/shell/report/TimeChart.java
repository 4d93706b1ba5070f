package weir.shell.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import weir.report.Axis;
import weir.report.Chart;
import weir.report.Figure;
import weir.report.Series;
import weir.sim.CurvePoint;
import weir.sim.RunDetail;

/** Cost and backlog of runs over time, with what happened to them. */
final class TimeChart {
  private static final int SMOOTH_POINTS = 120;

  private final List<Series> cost = new ArrayList<>();
  private final List<Series> smoothCost = new ArrayList<>();
  private final List<Series> backlog = new ArrayList<>();
  private final Map<RunDetail.Mark, List<String>> marks = new LinkedHashMap<>();
  private long warmup;

  /** Adds a run. All must have the same warm-up. */
  TimeChart add(String name, int style, RunDetail run) {
    cost.add(Series.curve(name, style, run.curve(), CurvePoint::cost));
    smoothCost.add(Series.curve(name, style, coarser(run.curve()), CurvePoint::cost));
    backlog.add(Series.curve(name, style, run.curve(), CurvePoint::backlog));
    run.marks().forEach(mark -> marks.computeIfAbsent(mark, it -> new ArrayList<>()).add(name));
    warmup = run.warmup();
    return this;
  }

  boolean isEmpty() {
    return cost.isEmpty();
  }

  /** A figure of such charts, with a last sentence for its caption. */
  static Figure figure(List<Figure.View> views, String scope) {
    boolean marked =
        views.stream()
            .anyMatch(it -> it.drawing() instanceof Chart chart && !chart.marks().isEmpty());
    String caption =
        "Long runs are drawn as means over short stretches of slots. "
            + (marked ? "Swaps and events are numbered, and failures have square marks. " : "");
    return new Figure("time", "Cost and backlog over time", (caption + scope).strip(), views);
  }

  Chart chart() {
    List<Chart.Panel> panels =
        List.of(
            new Chart.Panel(
                "",
                Axis.TIME,
                Measure.COST.axis(Axis.Scale.FROM_ZERO),
                cost.size() > 1 ? smoothCost : cost),
            new Chart.Panel("", Axis.TIME, Measure.BACKLOG.axis(Axis.Scale.FROM_ZERO), backlog));
    return new Chart(1, panels, warmup, marksBySlot());
  }

  /** Cost is noisy, and several noisy curves hide one another. */
  private static List<CurvePoint> coarser(List<CurvePoint> curve) {
    int each = Math.max(1, curve.size() / SMOOTH_POINTS);
    List<CurvePoint> merged = new ArrayList<>();
    for (int first = 0; first < curve.size(); first += each) {
      List<CurvePoint> parts = curve.subList(first, Math.min(curve.size(), first + each));
      long slots = parts.stream().mapToLong(CurvePoint::slots).sum();
      ToDoubleFunction<ToDoubleFunction<CurvePoint>> mean =
          figure ->
              parts.stream().mapToDouble(it -> figure.applyAsDouble(it) * (double) it.slots()).sum()
                  / (double) slots;
      merged.add(
          new CurvePoint(
              parts.get(0).from(),
              slots,
              mean.applyAsDouble(CurvePoint::cost),
              mean.applyAsDouble(CurvePoint::backlog),
              mean.applyAsDouble(CurvePoint::arrivals),
              mean.applyAsDouble(CurvePoint::throughput)));
    }
    return merged;
  }

  /** One mark for each slot. What did not happen to every run names those that it happened to. */
  private List<Chart.Mark> marksBySlot() {
    Map<Long, Chart.Mark> bySlot = new TreeMap<>();
    marks.forEach(
        (mark, runs) -> {
          String whose = runs.size() >= cost.size() ? "" : String.join(", ", runs) + ": ";
          bySlot.merge(
              mark.slot(),
              new Chart.Mark(mark.slot(), whose + mark.text(), isFailure(mark)),
              (a, b) ->
                  new Chart.Mark(a.slot(), a.text() + "; " + b.text(), a.failure() || b.failure()));
        });
    return List.copyOf(bySlot.values());
  }

  private static boolean isFailure(RunDetail.Mark mark) {
    return switch (mark.kind()) {
      case FAULT, FALLBACK, FAIL -> true;
      case EVENT -> mark.text().endsWith(": down");
      default -> false;
    };
  }
}
