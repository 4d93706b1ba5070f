package weir.model.trace;

import java.util.BitSet;
import java.util.List;
import weir.model.trace.format.Cells;
import weir.model.trace.format.Column;
import weir.model.trace.format.Recording;
import weir.model.trace.format.Times;

/** Power markets have gone from hours to quarter hours, so that one export can have both. */
final class Resolutions {
  static final double HOUR = 3600;

  private Resolutions() {}

  /** One column for those of a market that changed its resolution; any others as they are. */
  static List<Column> joined(Recording recording, List<Column> columns) {
    List<String> markets =
        columns.stream()
            .map(column -> column.name().replaceFirst("PT\\d+M ?", "").strip())
            .distinct()
            .toList();
    if (columns.size() != 2
        || markets.size() > 1
        || !recording.format().isElectricity()
        || columns.get(0).name().equals(columns.get(1).name())) {
      return columns;
    }
    Cells one = columns.get(0).cells().get();
    Cells other = columns.get(1).cells().get();
    if (one.listed().intersects(other.listed())) {
      return columns; // two auctions side by side
    }
    other.listed().stream().forEach(row -> one.values()[row] = other.values()[row]);
    one.listed().or(other.listed());
    return List.of(
        columns
            .get(0)
            .with(
                markets.get(0),
                new Cells(
                    one.values(),
                    one.listed(),
                    row -> (other.listed().get(row) ? other : one).origin().apply(row))));
  }

  /**
   * Gives each price to the rows within its period that finer markets have added.
   *
   * @return the rows that the column's periods cover
   */
  static BitSet spread(Cells cells, Times times) {
    double[] starts = times.starts();
    BitSet covered = new BitSet();
    for (int row : cells.listed().stream().toArray()) {
      int before = cells.listed().previousSetBit(row - 1);
      int after = cells.listed().nextSetBit(row + 1);
      double period =
          Math.min(
              before < 0 ? HOUR : Math.min(HOUR, starts[row] - starts[before]),
              after < 0 ? HOUR : starts[after] - starts[row]);
      for (int next = row; next < starts.length && starts[next] < starts[row] + period; next++) {
        cells.values()[next] = cells.values()[row];
        covered.set(next);
      }
    }
    return covered;
  }
}
