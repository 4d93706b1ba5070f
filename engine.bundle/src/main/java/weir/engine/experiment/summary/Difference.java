package weir.engine.experiment.summary;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import weir.engine.experiment.result.RunFigures;
import weir.sim.Estimate;
import weir.sim.Health;

/**
 * One row minus another, seed by seed. Both met the same traffic, so the intervals are far narrower
 * than those of the rows. Seeds on which either failed are left out.
 */
public record Difference(Row row, Row against) {
  public Difference {
    if (row.variant() != against.variant()) {
      throw new IllegalArgumentException("Rows of different scenarios cannot be paired");
    }
  }

  public Estimate cost() {
    return estimate(RunFigures::cost);
  }

  public Estimate backlog() {
    return estimate(RunFigures::backlog);
  }

  public Estimate delay() {
    return estimate(RunFigures::delay);
  }

  /** How many seeds it rests on. */
  public int pairs() {
    return (int) shared().count();
  }

  /** That of the worse row. */
  public Health health() {
    return Collections.max(List.of(row.health(), against.health()));
  }

  public Estimate estimate(ToDoubleFunction<RunFigures> figure) {
    return Estimate.of(
        shared()
            .mapToDouble(
                i -> row.samples().get(i).figure(figure) - against.samples().get(i).figure(figure))
            .toArray());
  }

  private IntStream shared() {
    return IntStream.range(0, row.samples().size())
        .filter(i -> row.samples().get(i).run() != null && against.samples().get(i).run() != null);
  }
}
