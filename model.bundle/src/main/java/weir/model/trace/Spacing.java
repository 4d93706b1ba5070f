package weir.model.trace;

import java.util.List;
import java.util.stream.IntStream;
import weir.model.trace.format.Recording;
import weir.model.trace.format.Times;
import weir.model.trace.format.TraceKind;

/** How far apart in time the rows of a recording are, and where that shows some to be missing. */
final class Spacing {
  /** Steps this close to the usual one are even: clocks jitter, and months differ in length. */
  private static final double TOLERANCE = 0.15;

  private final Times times;
  private final TraceKind format;
  private final int from;
  private final int to;
  private final double usual;

  /** Judges the rows from {@code from} to before {@code to}. */
  Spacing(Recording recording, int from, int to) {
    this.times = recording.times();
    this.format = recording.format();
    this.from = from;
    this.to = to;
    double[] steps =
        IntStream.range(0, times.count() - 1).mapToDouble(this::step).sorted().toArray();
    usual = steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }

  /** The median time from one row to the next; 0 for a single row. */
  double usual() {
    return usual;
  }

  /** How long the last row holds. */
  double last() {
    boolean finer = format.isElectricity() && step(to - 2) < usual;
    return finer || isOtherResolution(to - 2) ? step(to - 2) : usual;
  }

  /** The rows that are not followed after the usual step. */
  List<Integer> uneven() {
    return IntStream.range(from, to - 1)
        .filter(row -> Math.abs(step(row) - usual) > TOLERANCE * usual)
        .boxed()
        .toList();
  }

  /** The rows after which others are missing, in a recording whose rows are mostly even. */
  List<Integer> holes() {
    List<Integer> uneven = uneven();
    if (format.isEvents() || 2 * uneven.size() > to - 1 - from) {
      return List.of();
    }
    return uneven.stream()
        .filter(row -> step(row) > 1.5 * usual && !isOtherResolution(row))
        .toList();
  }

  private boolean isOtherResolution(int row) {
    return format.isElectricity()
        && step(row) <= Resolutions.HOUR
        && (step(row) == step(row - 1) || step(row) == step(row + 1));
  }

  /** The time from a row to the next; NaN where there are no such rows. */
  private double step(int row) {
    return row >= 0 && row + 1 < times.count()
        ? times.starts()[row + 1] - times.starts()[row]
        : Double.NaN;
  }
}
