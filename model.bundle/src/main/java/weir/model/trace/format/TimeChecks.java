package weir.model.trace.format;

import java.util.Arrays;
import java.util.stream.IntStream;
import weir.model.input.Remarks;

/** Reports what sorting a series by time did to its rows. */
final class TimeChecks {
  private TimeChecks() {}

  static void remarkOnOrder(double[] instants, Remarks remarks) {
    double[] real = Arrays.stream(instants).filter(time -> !Double.isNaN(time)).toArray();
    if (real.length < instants.length) {
      remarks.note("Rows in the hour that daylight saving skips were left out.");
    }
    long backwards = IntStream.range(1, real.length).filter(i -> real[i] < real[i - 1]).count();
    boolean forwards = IntStream.range(1, real.length).anyMatch(i -> real[i] > real[i - 1]);
    if (backwards > 0 && forwards) {
      remarks.warn("Rows are out of order, and were sorted by time.");
    } else if (backwards > 0) {
      remarks.note("Rows come newest first, and were turned round.");
    }
    Arrays.sort(real);
    if (IntStream.range(1, real.length).anyMatch(i -> real[i] == real[i - 1])) {
      remarks.warn("Rows that repeat a time and its values were counted once.");
    }
  }
}
