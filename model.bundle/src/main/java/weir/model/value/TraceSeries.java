package weir.model.value;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One column of a trace, as a step function of the slot that repeats after its length. */
public final class TraceSeries implements Value {
  private final long[] starts;
  private final double[] values;
  private final long length;
  private final double factor;
  private final double rawMean;

  /**
   * Takes over the arrays, which the caller must not change afterwards.
   *
   * @param starts the slot in which each value begins to hold: rising strictly, from 0
   * @param length the slot in which the last value ends
   */
  public TraceSeries(long[] starts, double[] values, long length) {
    this(starts, values, length, 1, timeMean(starts, values, length));
  }

  private TraceSeries(long[] starts, double[] values, long length, double factor, double rawMean) {
    this.starts = starts;
    this.values = values;
    this.length = length;
    this.factor = factor;
    this.rawMean = rawMean;
  }

  private static double timeMean(long[] starts, double[] values, long length) {
    double sum = 0;
    for (int step = 0; step < values.length; step++) {
      long end = step + 1 < starts.length ? starts[step + 1] : length;
      sum += values[step] * (double) (end - starts[step]);
    }
    return sum / (double) length;
  }

  /** The slots that one pass through the trace covers. */
  public long length() {
    return length;
  }

  /** The first slot after the given one in which the value may differ. */
  public long nextChange(long slot) {
    int next = stepAt(slot % length) + 1;
    return slot - slot % length + (next < starts.length ? starts[next] : length);
  }

  @Override
  public double mean() {
    return rawMean * factor;
  }

  @Override
  public double meanAt(long slot) {
    return values[stepAt(slot % length)] * factor;
  }

  @Override
  public TraceSeries times(double by) {
    return new TraceSeries(starts, values, length, factor * by, rawMean);
  }

  @Override
  public Sampler sampler(long stream, int from, int to) {
    return (slot, into) -> Arrays.fill(into, from, to, meanAt(slot));
  }

  private int stepAt(long slot) {
    if (starts.length == length) {
      return (int) slot;
    }
    int found = Arrays.binarySearch(starts, slot);
    return found >= 0 ? found : -found - 2;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TraceSeries that
        && length == that.length
        && factor == that.factor
        && rawMean == that.rawMean
        && Arrays.equals(starts, that.starts)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(length, factor, rawMean);
  }
}
