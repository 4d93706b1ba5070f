package weir.sim;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.TDistribution;
import weir.api.JsonResult;
import weir.model.text.JsonFields;

/**
 * A mean over seeds, with its 95% Student interval.
 *
 * @param mean NaN where there is no sample, or one of them is undefined
 * @param margin half the interval's width; NaN for fewer than two samples, which show no spread
 */
public record Estimate(double mean, double margin) implements JsonResult {
  /** No figure at all. */
  public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

  private static final double ROUNDING = 1e-12;
  private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

  /** The mean and interval of independent samples. */
  public static Estimate of(double... samples) {
    int count = samples.length;
    if (count == 0) {
      return NONE;
    }
    // Summed as offsets from the first, so that equal samples give exactly their value.
    double mean = samples[0] + Arrays.stream(samples).map(x -> x - samples[0]).sum() / count;
    if (count == 1) {
      return new Estimate(mean, Double.NaN);
    }
    double squares = Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum();
    return new Estimate(mean, quantile(count - 1) * Math.sqrt(squares / (count - 1) / count));
  }

  /** The interval's lower end; NaN without one. */
  public double low() {
    return mean - margin;
  }

  /** The interval's upper end; NaN without one. */
  public double high() {
    return mean + margin;
  }

  /** Whether there is a mean. */
  public boolean exists() {
    return !Double.isNaN(mean);
  }

  /** Whether there is a margin. */
  public boolean hasInterval() {
    return !Double.isNaN(margin);
  }

  /** Whether several samples are alike, but for rounding. Their interval then says nothing. */
  public boolean isConstant() {
    return margin <= ROUNDING * Math.abs(mean);
  }

  /** For a difference: whether the seeds tell it from 0. */
  public boolean excludesZero() {
    return Math.abs(mean) > margin;
  }

  /** Rounded to nine places: the last bits depend on the processor, and result files must not. */
  private static double quantile(int degreesOfFreedom) {
    return QUANTILES.computeIfAbsent(
        degreesOfFreedom,
        n -> Math.rint(TDistribution.of(n).inverseCumulativeProbability(0.975) * 1e9) / 1e9);
  }

  @Override
  public String toJson() {
    return new JsonFields().put("mean", mean).put("low", low()).put("high", high()).toJson();
  }
}
