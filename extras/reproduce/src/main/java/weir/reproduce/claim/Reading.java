package weir.reproduce.claim;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import weir.sim.Estimate;
import weir.sim.Health;
import weir.sim.Row;
import weir.sim.RunFigures;

/**
 * One figure, on each seed. Readings that are compared have the same seeds.
 *
 * @param health that of the worst run that it rests on
 */
public record Reading(List<Double> bySeed, Health health) {
  public static Reading of(Row row, ToDoubleFunction<RunFigures> figure) {
    return new Reading(
        row.samples().stream().map(sample -> sample.figure(figure)).toList(), row.health());
  }

  public boolean settled() {
    return health == Health.SETTLED;
  }

  public Estimate estimate() {
    return Estimate.of(bySeed.stream().mapToDouble(Double::doubleValue).toArray());
  }

  public double mean() {
    return estimate().mean();
  }

  /** Seed by seed, this less another. */
  public Reading minus(Reading other) {
    return new Reading(
        IntStream.range(0, bySeed.size())
            .mapToObj(i -> bySeed.get(i) - other.bySeed.get(i))
            .toList(),
        Collections.max(List.of(health, other.health)));
  }
}
