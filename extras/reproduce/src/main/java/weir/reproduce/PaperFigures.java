package weir.reproduce;

import static weir.reproduce.StudyAxis.Quantity.BACKLOG;
import static weir.reproduce.StudyAxis.Quantity.COST;
import static weir.reproduce.StudyAxis.Quantity.PROCESSING;
import static weir.reproduce.StudyAxis.Quantity.ROUTING;

import java.util.ArrayList;
import java.util.List;
import weir.report.Axis;
import weir.report.Chart;
import weir.report.Figure;
import weir.report.Point;
import weir.report.Series;
import weir.reproduce.claim.Reading;
import weir.sim.CurvePoint;
import weir.sim.Estimate;

/** The paper's six numerical figures in its order, and one against the period. */
final class PaperFigures {
  private static final Axis EPSILON = new Axis("Step size ε", Axis.Scale.SWEPT);
  private static final Axis VARIANCE =
      new Axis("Variance of prices (price units squared)", Axis.Scale.FROM_ZERO);
  private static final Axis SIZE = new Axis("Network size (VMs)", Axis.Scale.SWEPT);
  private static final Axis PERIOD = new Axis("Period of placement (slots)", Axis.Scale.SWEPT);

  private PaperFigures() {}

  static List<Figure> of(Measurements measured) {
    int seeds = measured.of(Study.DEFAULTS).seeds();
    String means =
        seeds == 1
            ? " One seed gives no intervals."
            : " Means over " + seeds + " seeds, with 95% intervals.";
    StudyAxis prices = measured.prices();
    return List.of(
        new Figure(
            "time",
            "Over time",
            "Seven VMs, ε = 0.1 and 14 services per slot, on the first seed. The time-average cost"
                + " starts below the bound, since filling queues put work off.",
            overTime(measured)),
        new Figure(
            "epsilon",
            "Against ε",
            "Seven VMs and 14 services per slot." + means,
            pair(measured.along(Study.EPSILON), EPSILON, COST, BACKLOG)),
        new Figure(
            "variance",
            "Cost and backlog against price variance",
            "Prices of VMs and links are uniform around 0.55." + means,
            pair(prices, VARIANCE, COST, BACKLOG)),
        new Figure(
            "rates",
            "Rates against price variance",
            "Totals over all VMs and links. Every service is processed three times, so the processing"
                + " rate of any stable run is three times the arrival rate."
                + means,
            pair(prices, VARIANCE, PROCESSING, ROUTING)),
        new Figure(
            "size-cost",
            "Cost against network size",
            "Full meshes, ε = 0.1." + means,
            bySize(measured, COST)),
        new Figure(
            "size-backlog",
            "Backlog against network size",
            "Full meshes, ε = 0.1." + means,
            bySize(measured, BACKLOG)),
        new Figure(
            "period",
            "Against the period",
            "The paper has no such figure: it fixes the period at 5." + means,
            pair(measured.along(Study.PERIOD), PERIOD, COST, BACKLOG)));
  }

  private static Chart overTime(Measurements measured) {
    StudyAxis.Step defaults = measured.defaults();
    List<Series> costs = new ArrayList<>();
    List<Series> backlogs = new ArrayList<>();
    for (Algorithm algorithm : Algorithm.values()) {
      String name =
          Series.nameOf(algorithm.bothNames(), defaults.row(algorithm).samples().get(0).health());
      costs.add(
          new Series(
              name, algorithm.style(), Series.Form.CURVE, measured.timeAverageCost(algorithm)));
      backlogs.add(
          Series.curve(
              name, algorithm.style(), defaults.detail(algorithm).curve(), CurvePoint::backlog));
    }
    double bound = defaults.row(Algorithm.ONE).samples().get(0).leastCost();
    costs.add(Series.bound(bound));
    return new Chart(
        2,
        List.of(
            new Chart.Panel(
                "",
                Axis.TIME,
                new Axis("Time-average cost (price units per slot)", Axis.Scale.FROM_ZERO),
                costs),
            new Chart.Panel("", Axis.TIME, axis(BACKLOG), backlogs)));
  }

  private static Chart pair(
      StudyAxis sweep, Axis x, StudyAxis.Quantity left, StudyAxis.Quantity right) {
    return new Chart(2, List.of(panel("", sweep, x, left), panel("", sweep, x, right)));
  }

  private static Chart bySize(Measurements measured, StudyAxis.Quantity quantity) {
    return new Chart(
        2,
        List.of(
            panel("14 services per slot", measured.along(Study.SIZE_AT_14), SIZE, quantity),
            panel("28 services per slot", measured.along(Study.SIZE_AT_28), SIZE, quantity)));
  }

  private static Chart.Panel panel(
      String title, StudyAxis sweep, Axis x, StudyAxis.Quantity quantity) {
    List<Series> series = new ArrayList<>();
    for (Algorithm algorithm : Algorithm.values()) {
      List<Point> points = new ArrayList<>();
      for (StudyAxis.Step step : sweep.steps()) {
        Reading reading = step.read(algorithm, quantity);
        points.add(new Point(Estimate.of(step.at()), reading.estimate(), reading.health(), ""));
      }
      series.add(new Series(algorithm.bothNames(), algorithm.style(), Series.Form.JOINED, points));
    }
    return new Chart.Panel(title, x, axis(quantity), series);
  }

  private static Axis axis(StudyAxis.Quantity quantity) {
    return switch (quantity) {
      case COST -> new Axis("Cost (price units per slot)", Axis.Scale.FITTED);
      case BACKLOG -> new Axis("Backlog (services)", Axis.Scale.FROM_ZERO);
      case PROCESSING -> new Axis("Processing rate (services per slot)", Axis.Scale.FROM_ZERO);
      case ROUTING -> new Axis("Routing rate (services per slot)", Axis.Scale.FROM_ZERO);
    };
  }
}
