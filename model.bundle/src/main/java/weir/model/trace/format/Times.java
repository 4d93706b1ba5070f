package weir.model.trace.format;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weir.model.input.Words;
import weir.model.trace.time.WallClock;

/**
 * When the rows of a recording begin.
 *
 * @param starts rising strictly: seconds since 1970, the file's own numbers, or row numbers
 * @param zone the clock of a calendar's times
 */
@SuppressWarnings("ArrayRecordComponent") // large, read-only and never compared
public record Times(Kind kind, double[] starts, ZoneId zone) {
  /** What the numbers count. */
  public enum Kind {
    ROWS,
    SLOTS,
    NUMBERS,
    CALENDAR
  }

  public int count() {
    return starts.length;
  }

  /** The row that begins at one of the starts. */
  public int rowOf(double start) {
    return Arrays.binarySearch(starts, start);
  }

  /** A row's time in words. */
  public String show(int row) {
    return kind == Kind.CALENDAR ? WallClock.show(starts[row], zone) : Words.number(starts[row]);
  }

  /** The distinct times among some, where NaN is no time. */
  static Times of(Kind kind, DoubleStream all, ZoneId zone) {
    double[] sorted = all.filter(time -> !Double.isNaN(time)).sorted().toArray();
    double[] distinct =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray();
    return new Times(kind, distinct, zone);
  }
}
