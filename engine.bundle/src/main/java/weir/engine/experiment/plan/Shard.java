package weir.engine.experiment.plan;

import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/**
 * One of several equal shares of an experiment's jobs.
 *
 * @param index from 1 to {@code count}
 */
public record Shard(int index, int count) {
  /** All the jobs. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** A shard that a user asks for. */
  public static Shard of(int index, int count) {
    if (index < 1 || index > count) {
      throw new BadInputException(
          Code.INVALID,
          "shard",
          "There is no shard "
              + index
              + "/"
              + count
              + ": write I/N with I from 1 to N, as in 1/4.");
    }
    return new Shard(index, count);
  }

  /** Jobs are dealt out in turn, so that every shard gets slow and quick ones alike. */
  public static Shard holding(int job, int count) {
    return new Shard(job % count + 1, count);
  }

  public boolean holds(int job) {
    return equals(holding(job, count));
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
