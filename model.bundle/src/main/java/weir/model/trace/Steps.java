package weir.model.trace;

import java.util.Arrays;
import java.util.stream.IntStream;
import weir.model.value.TraceSeries;

/**
 * Rows laid out over slots. A slot that lies within a row gets its value exactly, and one that
 * several rows share gets their mean, weighted by time.
 */
final class Steps {
  /** Stands for a row during which the value is 0. */
  static final int NO_ROW = -1;

  private final double[] edges;
  private final int[] rows;
  private final long[] starts;
  private final long length;

  /**
   * Takes over its arrays.
   *
   * @param edges rising from 0: where each stretch begins, in slots, and where the last ends
   * @param rows the row that holds in each stretch
   */
  Steps(double[] edges, int[] rows) {
    this.edges = edges;
    this.rows = rows;
    this.length = (long) Math.ceil(edges[rows.length]);
    long[] changes =
        Arrays.stream(edges)
            .mapMulti(
                (edge, into) -> {
                  into.accept(Math.floor(edge));
                  into.accept(Math.ceil(edge));
                })
            .mapToLong(slot -> (long) slot)
            .filter(slot -> slot < length)
            .sorted()
            .toArray();
    this.starts =
        IntStream.range(0, changes.length)
            .filter(i -> i == 0 || changes[i] != changes[i - 1])
            .mapToLong(i -> changes[i])
            .toArray();
  }

  long length() {
    return length;
  }

  TraceSeries series(double[] byRow) {
    double[] values = new double[starts.length];
    int stretch = 0;
    for (int step = 0; step < starts.length; step++) {
      double begin = (double) starts[step];
      double end = Math.min(begin + 1, edges[rows.length]);
      while (edges[stretch + 1] <= begin) {
        stretch++;
      }
      for (int part = stretch; edges[part] < end; part++) {
        double share =
            (Math.min(end, edges[part + 1]) - Math.max(begin, edges[part])) / (end - begin);
        values[step] += rows[part] == NO_ROW ? 0 : byRow[rows[part]] * share;
      }
    }
    return new TraceSeries(starts, values, length);
  }
}
