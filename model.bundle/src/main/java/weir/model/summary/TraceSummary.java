package weir.model.summary;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import weir.model.value.TraceSeries;

/**
 * How a trace was read.
 *
 * @param key the place in the scenario that uses it
 * @param file the path as the scenario spells it
 * @param timedTable whether its rows have dates, or times that its series do not share
 * @param columns the series in use, each once, before any {@code rate}
 * @param notes sentences on what was done to the file's values
 */
public record TraceSummary(
    String key,
    String file,
    String format,
    boolean timedTable,
    List<TraceSeries> columns,
    List<String> notes) {

  /** The slots that one pass through the trace covers. */
  public long slots() {
    return columns.stream().mapToLong(TraceSeries::length).max().orElse(0);
  }

  /** The mean over all columns and slots. */
  public double mean() {
    return columns.stream().mapToDouble(TraceSeries::mean).average().orElse(0);
  }

  /** Every value that some column takes, for the range. This reads the whole trace. */
  public DoubleSummaryStatistics values() {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (TraceSeries column : columns) {
      for (long slot = 0; slot < column.length(); slot = column.nextChange(slot)) {
        values.accept(column.meanAt(slot));
      }
    }
    return values;
  }
}
