package weir.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import weir.reproduce.claim.Finding;
import weir.reproduce.claim.Judge;
import weir.reproduce.claim.Reading;
import weir.sim.Comparison;
import weir.sim.Row;
import weir.sim.RunDetail;
import weir.sim.RunFigures;

/**
 * The results along one figure's horizontal axis.
 *
 * @param wording of a place on that axis, as in {@code %s VMs}
 * @param steps in the order of that axis
 */
record StudyAxis(String wording, List<Step> steps) {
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
      return Reading.of(row(algorithm), quantity::of);
    }

    /** By how much one algorithm's backlog is below another's. */
    Reading saving(Algorithm algorithm, Algorithm against) {
      return read(against, Quantity.BACKLOG).minus(read(algorithm, Quantity.BACKLOG));
    }
  }

  /** What the paper plots. The rates are totals over the network. */
  enum Quantity {
    COST,
    BACKLOG,
    PROCESSING,
    ROUTING;

    double of(RunFigures run) {
      return switch (this) {
        case COST -> run.cost();
        case BACKLOG -> run.backlog();
        case PROCESSING -> run.figure("processing_load");
        case ROUTING -> run.figure("routing_load");
      };
    }
  }

  /** The steps of a comparison that varies one number. */
  static StudyAxis of(Comparison sweep, String wording) {
    return new StudyAxis(
        wording,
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

  List<Reading> saving(Algorithm algorithm, Algorithm against) {
    return steps.stream().map(step -> step.saving(algorithm, against)).toList();
  }

  /** That one algorithm's figure is below another's at every step. */
  Finding below(Algorithm algorithm, Algorithm against, Quantity quantity) {
    return Judge.below(read(algorithm, quantity), read(against, quantity), places());
  }

  /** Each step's place on the axis, in words. */
  List<String> places() {
    return steps.stream()
        .map(step -> new BigDecimal(step.at, new MathContext(2)).stripTrailingZeros())
        .map(at -> wording.formatted(at.toPlainString()))
        .toList();
  }

  Step last() {
    return steps.get(steps.size() - 1);
  }
}
