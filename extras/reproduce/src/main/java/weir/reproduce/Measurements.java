package weir.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weir.report.Point;
import weir.sim.Comparison;
import weir.sim.CurvePoint;
import weir.sim.Health;

/** The results of every study, none of whose runs failed, arranged by figure. */
record Measurements(Map<Study, Comparison> results) {
  Comparison of(Study study) {
    return Objects.requireNonNull(results.get(study));
  }

  StudyAxis.Step defaults() {
    return step(0, Study.DEFAULTS);
  }

  StudyAxis along(Study sweep) {
    return StudyAxis.of(of(sweep), sweep.variesSize() ? "%s VMs" : "%s");
  }

  /** By the variance of a uniform price. */
  StudyAxis prices() {
    return new StudyAxis(
        "variance %s",
        Study.SPREADS.stream()
            .map(spread -> step(spread * spread / 3, Study.prices(spread)))
            .toList());
  }

  /** For each slot at which the curve has a point, the mean cost of all slots before it. */
  List<Point> timeAverageCost(Algorithm algorithm) {
    List<Point> averages = new ArrayList<>();
    double total = 0;
    for (CurvePoint stretch : defaults().detail(algorithm).curve()) {
      total += stretch.cost() * (double) stretch.slots();
      double end = (double) (stretch.from() + stretch.slots());
      averages.add(new Point(end, total / end));
    }
    return averages;
  }

  /** Each row that has not settled on every seed, in words. */
  List<String> unsettled() {
    List<String> lines = new ArrayList<>();
    results.forEach(
        (study, comparison) ->
            comparison.rows().stream()
                .filter(row -> row.health() != Health.SETTLED)
                .map(row -> study.name() + ": " + row.label() + ": " + row.state())
                .forEach(lines::add));
    return lines;
  }

  private StudyAxis.Step step(double at, Study study) {
    return new StudyAxis.Step(at, of(study), of(study).rows());
  }
}
