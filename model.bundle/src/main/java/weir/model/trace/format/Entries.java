package weir.model.trace.format;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.Words;

/** The values of one series in the order of its file, or the first fault that was found in it. */
final class Entries {
  private double[] values = new double[4];
  private int count;
  private boolean numeric;
  private @Nullable BadInputException fault;

  /** Adds a value, which is NaN for an empty cell. */
  void add(double value) {
    set(count, value);
  }

  /** Sets a value at or past the end. Those in between are 0. */
  void set(int index, double value) {
    if (index >= values.length) {
      values = Arrays.copyOf(values, index + index / 2 + 1);
    }
    values[index] = value;
    count = index + 1;
    numeric |= !Double.isNaN(value);
  }

  double get(int index) {
    return index < count ? values[index] : 0;
  }

  void fail(BadInputException cause) {
    fault = fault == null ? cause : fault;
    add(Double.NaN);
  }

  int count() {
    return count;
  }

  boolean failed() {
    return fault != null;
  }

  boolean numeric() {
    return numeric;
  }

  /** The first entry that has a value at a time which the clock skips. */
  OptionalInt firstSkipped(double[] instants) {
    return IntStream.range(0, instants.length)
        .filter(entry -> Double.isNaN(instants[entry]) && !Double.isNaN(get(entry)))
        .findFirst();
  }

  /**
   * Sorts the values into the rows of a recording.
   *
   * @param instants the time of each entry; NaN for one that the clock skips
   * @param origin for an entry, the file and the place in it
   */
  Cells place(Times times, double[] instants, IntFunction<String> origin) {
    if (fault != null) {
      throw fault;
    }
    double[] placed = new double[times.count()];
    Arrays.fill(placed, Double.NaN);
    BitSet listed = new BitSet();
    int row = -1;
    for (int entry = 0; entry < instants.length; entry++) {
      double value = get(entry);
      if (Double.isNaN(instants[entry])) {
        continue;
      }
      boolean follows = row + 1 < placed.length && times.starts()[row + 1] == instants[entry];
      row = follows ? row + 1 : times.rowOf(instants[entry]);
      listed.set(row);
      if (Double.isNaN(value)) {
        continue;
      }
      if (!Double.isNaN(placed[row]) && placed[row] != value) {
        throw new BadInputException(
            Code.CONFLICT,
            "",
            "%s: the time %s has two values, %s and %s. Remove one; in a table, \"nameColumn\" tells series apart, and \"timeColumn\": \"\" takes the rows as they come."
                .formatted(
                    origin.apply(entry),
                    times.show(row),
                    Words.number(placed[row]),
                    Words.number(value)));
      }
      placed[row] = value;
    }
    return new Cells(placed, listed, at -> origin.apply(entryAt(instants, times.starts()[at])));
  }

  /** The entry with a time, or else the latest before it, or else the first. */
  private static int entryAt(double[] instants, double time) {
    return IntStream.range(0, instants.length)
        .filter(entry -> instants[entry] <= time)
        .reduce((best, entry) -> instants[entry] > instants[best] ? entry : best)
        .orElse(0);
  }
}
