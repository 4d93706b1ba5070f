package weir.shell.reproduce;

import java.util.List;
import java.util.stream.DoubleStream;
import weir.engine.experiment.result.Health;
import weir.engine.experiment.result.RunDetail;
import weir.engine.experiment.result.RunFigures;
import weir.engine.experiment.summary.Comparison;
import weir.engine.experiment.summary.Row;
import weir.shell.reproduce.claim.Reading;

/**
 * The results along one figure's horizontal axis.
 *
 * @param steps in the order of that axis
 */
record Course(List<Step> steps) {
  /** The rows of the three algorithms at one value. */
  record Step(double at, Comparison comparison, List<Row> rows) {
    Row row(Algorithm algorithm) {
      return rows.stream()
          .filter(row -> row.policy().equals(algorithm.policy()))
          .findFirst()
          .orElseThrow();
    }

    /** The curves and loads of the first seed. */
    RunDetail detail(Algorithm algorithm) {
      return comparison.detail(row(algorithm)).orElseThrow();
    }

    Reading read(Algorithm algorithm, Quantity quantity) {
      Row row = row(algorithm);
      return switch (quantity) {
        case COST -> Reading.of(row, RunFigures::cost);
        case BACKLOG -> Reading.of(row, RunFigures::backlog);
        case PROCESSING ->
            firstSeed(row, detail(algorithm).vms().stream().mapToDouble(RunDetail.VmUse::load));
        case ROUTING ->
            firstSeed(row, detail(algorithm).links().stream().mapToDouble(RunDetail.LinkUse::load));
      };
    }

    private static Reading firstSeed(Row row, DoubleStream loads) {
      return new Reading(List.of(loads.sum()), row.samples().get(0).health() == Health.SETTLED);
    }
  }

  /** What the paper plots. The rates are totals over the network, on the first seed. */
  enum Quantity {
    COST,
    BACKLOG,
    PROCESSING,
    ROUTING
  }

  /** The steps of a comparison that varies one number. */
  static Course of(Comparison sweep) {
    return new Course(
        sweep.byCombination().stream()
            .map(
                rows ->
                    new Step(
                        Double.parseDouble(rows.get(0).vary().values().iterator().next()),
                        sweep,
                        rows))
            .toList());
  }

  List<Reading> read(Algorithm algorithm, Quantity quantity) {
    return steps.stream().map(step -> step.read(algorithm, quantity)).toList();
  }

  Step last() {
    return steps.get(steps.size() - 1);
  }
}
