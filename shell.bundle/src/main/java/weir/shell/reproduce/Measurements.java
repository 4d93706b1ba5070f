package weir.shell.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weir.engine.experiment.plan.Variation;
import weir.engine.experiment.summary.Comparison;
import weir.shell.report.figure.Point;
import weir.sim.CurvePoint;
import weir.sim.Health;

/** The results of every study, none of whose runs failed, arranged by figure. */
record Measurements(Map<Study, Comparison> results) {
  Comparison of(Study study) {
    return Objects.requireNonNull(results.get(study));
  }

  Course.Step defaults() {
    return step(0, Study.DEFAULTS);
  }

  Course along(Study sweep) {
    return Course.of(of(sweep), sweep.variesSize() ? "%s VMs" : "%s");
  }

  /** By the variance of a uniform price. */
  Course prices() {
    return new Course(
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
                .map(
                    row ->
                        "%s: %s %s"
                                .formatted(
                                    study.name(), row.policy(), Variation.describe(row.vary()))
                                .strip()
                            + ": "
                            + row.state())
                .forEach(lines::add));
    return lines;
  }

  private Course.Step step(double at, Study study) {
    return new Course.Step(at, of(study), of(study).rows());
  }
}
