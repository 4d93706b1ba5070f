package weir.sim;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One row minus another, seed by seed. Both met the same traffic, so the intervals are far narrower
 * than those of the rows. Seeds on which either failed are left out.
 */
public record Difference(Row row, Row against) {
  /** Pairs two rows of one variant. */
  public Difference {
    if (!row.variant().equals(against.variant())) {
      throw new IllegalArgumentException("Rows of different scenarios cannot be paired");
    }
  }

  /** Per slot. */
  public Estimate cost() {
    return estimate(RunFigures::cost);
  }

  /** In services. */
  public Estimate backlog() {
    return estimate(RunFigures::backlog);
  }

  /** In slots. */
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

  /** The difference in any figure. */
  public Estimate estimate(ToDoubleFunction<RunFigures> figure) {
    return Estimate.of(
        shared()
            .mapToDouble(
                i -> row.samples().get(i).figure(figure) - against.samples().get(i).figure(figure))
            .toArray());
  }

  private IntStream shared() {
    return IntStream.range(0, row.samples().size())
        .filter(
            i ->
                row.samples().get(i).run().isPresent()
                    && against.samples().get(i).run().isPresent());
  }
}
