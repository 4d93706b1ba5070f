package weir.engine.metrics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.sim.CurvePoint;

/** Consecutive slots, summed up in bins. When the bins run out, neighbours merge in pairs. */
final class Bins {
  static final int COST = 0;
  static final int BACKLOG = 1;
  static final int ARRIVED = 2;
  static final int COMPLETED = 3;
  static final int LOWEST = 4;
  static final int HIGHEST = 5;
  static final int LAST = 6;
  private static final int FIELDS = 7;
  private static final int HEADER = 4;

  private final double[] data;
  private final long firstSlot;
  private final double backlogBefore;
  private long slots;
  private long width = 1;
  private int count;

  Bins(int most, long firstSlot, double backlogBefore) {
    data = new double[most * FIELDS];
    this.firstSlot = firstSlot;
    this.backlogBefore = backlogBefore;
  }

  void add(double cost, double backlog, double arrived, double completed) {
    if (slots == count * width) {
      openBin(backlog);
    }
    int at = (count - 1) * FIELDS;
    data[at + COST] += cost;
    data[at + BACKLOG] += backlog;
    data[at + ARRIVED] += arrived;
    data[at + COMPLETED] += completed;
    data[at + LOWEST] = Math.min(data[at + LOWEST], backlog);
    data[at + HIGHEST] = Math.max(data[at + HIGHEST], backlog);
    data[at + LAST] = backlog;
    slots++;
  }

  private void openBin(double backlog) {
    if (count * FIELDS == data.length) {
      mergePairs();
    }
    int at = count++ * FIELDS;
    Arrays.fill(data, at, at + LOWEST, 0);
    Arrays.fill(data, at + LOWEST, at + FIELDS, backlog);
  }

  private void mergePairs() {
    count /= 2;
    width *= 2;
    for (int bin = 0; bin < count; bin++) {
      int at = bin * FIELDS;
      for (int sum = COST; sum <= COMPLETED; sum++) {
        data[at + sum] = get(2 * bin, sum) + get(2 * bin + 1, sum);
      }
      data[at + LOWEST] = Math.min(get(2 * bin, LOWEST), get(2 * bin + 1, LOWEST));
      data[at + HIGHEST] = Math.max(get(2 * bin, HIGHEST), get(2 * bin + 1, HIGHEST));
      data[at + LAST] = get(2 * bin + 1, LAST);
    }
  }

  int count() {
    return count;
  }

  long slots() {
    return slots;
  }

  /** The slot of the run that comes next. */
  long end() {
    return firstSlot + slots;
  }

  /** The backlog now. */
  double backlog() {
    return count == 0 ? backlogBefore : get(count - 1, LAST);
  }

  double get(int bin, int field) {
    return data[bin * FIELDS + field];
  }

  DoubleStream values(int field, int fromBin, int toBin) {
    return IntStream.range(fromBin, toBin).mapToDouble(bin -> get(bin, field));
  }

  /** The backlog after some of the slots: exact at the ends of bins, and interpolated between. */
  double backlogAfter(double done) {
    int bin = (int) Math.min(count - 1, done / (double) width);
    double before = bin == 0 ? backlogBefore : get(bin - 1, LAST);
    double share = (done - (double) (bin * width)) / (double) length(bin, bin + 1);
    return before * (1 - share) + get(bin, LAST) * share;
  }

  CurvePoint means() {
    return means(0, count);
  }

  CurvePoint means(int fromBin, int toBin) {
    long length = length(fromBin, toBin);
    double[] means = new double[LOWEST];
    for (int bin = fromBin; bin < toBin; bin++) {
      for (int field = 0; field < means.length; field++) {
        means[field] += get(bin, field);
      }
    }
    Arrays.setAll(means, field -> means[field] / (double) Math.max(1, length));
    return new CurvePoint(
        firstSlot + fromBin * width,
        length,
        means[COST],
        means[BACKLOG],
        means[ARRIVED],
        means[COMPLETED]);
  }

  private long length(int fromBin, int toBin) {
    return Math.min(slots, toBin * width) - fromBin * width;
  }

  double[] save() {
    return DoubleStream.concat(
            DoubleStream.of((double) firstSlot, backlogBefore, (double) slots, (double) width),
            Arrays.stream(data, 0, count * FIELDS))
        .toArray();
  }

  static Bins restore(int most, double @Nullable [] saved) {
    if (saved == null || saved.length < HEADER || saved.length > HEADER + most * FIELDS) {
      throw new IllegalArgumentException("the saved figures are missing or of the wrong size");
    }
    Bins bins = new Bins(most, (long) saved[0], saved[1]);
    bins.slots = (long) saved[2];
    bins.width = (long) saved[3];
    bins.count = (saved.length - HEADER) / FIELDS;
    if (bins.width < 1 || (bins.slots + bins.width - 1) / bins.width != bins.count) {
      throw new IllegalArgumentException("the saved figures do not cover their slots");
    }
    System.arraycopy(saved, HEADER, bins.data, 0, saved.length - HEADER);
    return bins;
  }
}
