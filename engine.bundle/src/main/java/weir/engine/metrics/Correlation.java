package weir.engine.metrics;

import java.util.Arrays;

/** Finds lines and cycles in short series. */
final class Correlation {
  /** The correlation of arrivals with themselves above which they count as having a cycle. */
  private static final double CYCLIC = 0.5;

  private static final int FEWEST_POINTS = 64;

  private Correlation() {}

  /** Pearson's correlation of two series of one length; 0 if either is constant. */
  static double of(double[] first, double[] second) {
    double firstMean = Arrays.stream(first).average().orElse(0);
    double secondMean = Arrays.stream(second).average().orElse(0);
    double product = 0;
    double firstSquares = 0;
    double secondSquares = 0;
    for (int i = 0; i < first.length; i++) {
      product += (first[i] - firstMean) * (second[i] - secondMean);
      firstSquares += (first[i] - firstMean) * (first[i] - firstMean);
      secondSquares += (second[i] - secondMean) * (second[i] - secondMean);
    }
    double correlation = product / Math.sqrt(firstSquares * secondSquares);
    return Double.isFinite(correlation) ? correlation : 0;
  }

  /**
   * The period of a series, in points: the first lag at which it is most like itself again, after
   * having been unlike. 0 if it does not repeat within half its length.
   */
  static int period(double[] series) {
    int length = series.length;
    boolean turned = false;
    int best = 0;
    double highest = CYCLIC;
    for (int lag = 1; length >= FEWEST_POINTS && lag <= length / 2; lag++) {
      double likeness =
          of(Arrays.copyOf(series, length - lag), Arrays.copyOfRange(series, lag, length));
      if (likeness < 0 && best > 0) {
        break;
      }
      turned |= likeness < 0;
      if (turned && likeness > highest) {
        highest = likeness;
        best = lag;
      }
    }
    return best;
  }
}
