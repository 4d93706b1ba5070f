package weir.model.trace;

import java.util.List;
import java.util.stream.IntStream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.Remarks;
import weir.model.input.Spelling;
import weir.model.input.Words;
import weir.model.text.Numbers;
import weir.model.trace.format.Cells;
import weir.model.trace.format.Column;
import weir.model.trace.format.Recording;
import weir.model.trace.format.Times;

/** Fills the gaps of columns and applies the floor, and says afterwards how often it did. */
final class Cleaner {
  private final Recording recording;
  private final TraceSpec spec;
  private final int from;
  private final int to;
  private long filled;
  private long floored;
  private String firstFilled = "";

  /** Cleans the rows from {@code from} to before {@code to}. */
  Cleaner(Recording recording, TraceSpec spec, int from, int to) {
    this.recording = recording;
    this.spec = spec;
    this.from = from;
    this.to = to;
  }

  /** The row after a column's last value. */
  static int end(Recording recording, Column column) {
    double[] values = column.cells().get().values();
    int end = values.length;
    while (end > 0 && Double.isNaN(values[end - 1])) {
      end--;
    }
    if (end == 0) {
      throw recording.problem(
          Code.MISSING,
          "the column "
              + Spelling.quote(column.name())
              + " has no values. Fill it in, or pick another with \"column\".");
    }
    return end;
  }

  /**
   * The sum of some columns in each row, counted from the first that is cleaned.
   *
   * @param demands whether they are pairs that make up a node's traffic, so that a missing one is 0
   */
  double[] sum(List<Column> columns, boolean demands) {
    double[] sum = new double[to - from];
    for (Column column : columns) {
      Cells cells = column.cells().get();
      double[] values = cells.values();
      int latest = nearestValue(values);
      for (int row = from; row < to; row++) {
        latest = Double.isNaN(values[row]) ? latest : row;
        // An event holds by its nature, so only the time before the first is a gap.
        boolean gap = recording.format().isEvents() ? latest > row : latest != row;
        if (!gap || !isZero(column, row, demands)) {
          sum[row - from] += atLeastFloor(column, cells, latest, latest == row);
        }
      }
    }
    return sum;
  }

  void report(Remarks remarks) {
    if (filled > 0) {
      String rule =
          spec.gaps() == GapRule.ZERO ? "0" : "the value before (at the start, the first value)";
      spec.gaps()
          .report(
              remarks,
              "Filled %s with %s, first %s."
                  .formatted(Numbers.count(filled, "empty cell"), rule, firstFilled));
    }
    if (floored > 0) {
      remarks.note(
          "Raised %s to the floor of %s."
              .formatted(Numbers.count(floored, "value"), Words.number(spec.floor().orElse(0))));
    }
  }

  /** The row whose value holds at the start: the latest up to it, or else the first after it. */
  private int nearestValue(double[] values) {
    IntStream before = IntStream.iterate(from, row -> row >= 0, row -> row - 1);
    return IntStream.concat(before, IntStream.range(from, values.length))
        .filter(row -> !Double.isNaN(values[row]))
        .findFirst()
        .orElseThrow();
  }

  /** Counts a gap, and tells whether it stands for 0. */
  private boolean isZero(Column column, int row, boolean demands) {
    if (demands && spec.gaps() == GapRule.UNSTATED) {
      return true;
    }
    if (filled++ == 0) {
      Times times = recording.times();
      String when =
          times.kind() == Times.Kind.ROWS ? "in row " + (row + 1) : "at " + times.show(row);
      firstFilled = "for " + Spelling.quote(column.name()) + " " + when;
    }
    if (spec.gaps() == GapRule.REFUSE) {
      throw recording.problem(Code.MISSING, "has no value " + firstFilled + ". " + GapRule.CURE);
    }
    return spec.gaps() == GapRule.ZERO;
  }

  private double atLeastFloor(Column column, Cells cells, int row, boolean counts) {
    double value = cells.values()[row];
    if (value < 0 && spec.floor().isEmpty()) {
      throw new BadInputException(
          "%s, column %s: %s is negative. Correct it, or set \"floor\": 0 to raise such values to 0."
              .formatted(
                  cells.origin().apply(row), Spelling.quote(column.name()), Words.number(value)));
    }
    double floor = spec.floor().orElse(0);
    floored += counts && value < floor ? 1 : 0;
    return Math.max(value, floor);
  }
}
