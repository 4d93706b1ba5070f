package weir.engine.experiment.plan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.api.BadInputException;

/**
 * One of several equal shares of an experiment's jobs.
 *
 * @param index from 1 to {@code count}
 */
public record Shard(int index, int count) {
  /** All the jobs. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new BadInputException(
        "--shard " + text + ": write I/N with I from 1 to N, as in --shard 1/4.");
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
