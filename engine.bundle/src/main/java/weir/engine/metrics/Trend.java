package weir.engine.metrics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** Reads from the measured slots where the backlog is heading. docs/live-runs.md gives the rule. */
final class Trend {
  /** The share of the arrivals that may pile up in a stable run. */
  private static final double TOLERANCE = 0.01;

  private static final int PARTS = 8;

  /** The shares of the mean backlog by which a one-way drift is unsettled, and unstable. */
  private static final double DRIFT = 0.05;

  private static final double RUNAWAY = 0.25;

  /** A drift is not slowing if its second half keeps this share of its first half's pace. */
  private static final double KEPT_PACE = 0.7;

  /** The correlation with time above which the parts lie on a line. */
  private static final double STRAIGHT = 0.95;

  private static final double ROUNDING = 1e-9;

  private final Bins bins;
  private final double period;
  private final CurvePoint means;
  private final double slots;
  private final double end;
  private final double tolerance;

  Trend(Bins bins, double period) {
    this.bins = bins;
    this.period = period;
    means = bins.means(0, bins.count());
    slots = (double) bins.slots();
    end = bins.backlogAfter(slots);
    tolerance = TOLERANCE * means.arrivals() * slots + ROUNDING * means.backlog();
  }

  Verdict verdict() {
    double span = wholeCycles() > 0 ? wholeCycles() * period : slots;
    double growth = (end - bins.backlogAfter(slots - span)) / span;
    double[] parts = parts();
    boolean grows = moves(1, growth * slots) || (drift(1, parts) > RUNAWAY && keepsPace(parts));
    if (means.throughput() == 0 && end > 0) {
      String finding = "nothing completes, and %s services wait.".formatted(spell(end));
      String advice = "The run is too short, the policy is idle, or the traffic cannot finish.";
      return new Verdict(Verdict.Kind.STALLED, !grows, growth, finding, advice);
    }
    if (grows || drift(1, parts) > DRIFT) {
      String advice =
          grows
              ? "The network is overloaded or its queues are still filling, so these means are no"
                  + " long-run figures."
              : "That is slow, but it has not stopped: run more slots.";
      return new Verdict(Verdict.Kind.FILLING, !grows, growth, change(1, growth), advice);
    }
    if (moves(-1, growth * slots) || drift(-1, parts) > DRIFT) {
      String advice = "These means include an earlier excess: use a longer warm-up.";
      return new Verdict(Verdict.Kind.DRAINING, true, growth, change(-1, growth), advice);
    }
    String finding = means.arrivals() == 0 ? "nothing arrives." : "the backlog shows no trend.";
    return new Verdict(Verdict.Kind.SETTLED, true, growth, finding + shortOfACycle(), "");
  }

  private double wholeCycles() {
    return period > 0 ? Math.floor(slots / period) : 0;
  }

  /** Whether the backlog goes up (sign 1) or down (-1) by more than swings explain. */
  private boolean moves(int sign, double change) {
    boolean beyond = sign * change > tolerance;
    if (bins.count() < 2 || wholeCycles() == 1) {
      return beyond;
    }
    int half = bins.count() / 2;
    double firstFloor = Math.min(extreme(sign, -1, 0, half), sign * bins.backlogAfter(0));
    double firstPeak = Math.max(extreme(sign, 1, 0, half), sign * bins.backlogAfter(0));
    double floorRise = extreme(sign, -1, half, bins.count()) - firstFloor;
    double peakRise = extreme(sign, 1, half, bins.count()) - firstPeak;
    boolean swings = floorRise <= tolerance / 2 && sign * end <= firstPeak + tolerance / 2;
    boolean lifted = wholeCycles() == 0 && floorRise > tolerance && peakRise > tolerance;
    return lifted || (beyond && !swings);
  }

  /** The highest (side 1) or lowest (-1) of the backlog times a sign, in some bins. */
  private double extreme(int sign, int side, int fromBin, int toBin) {
    return sign
        * (sign * side > 0
            ? bins.values(Bins.HIGHEST, fromBin, toBin).max().orElseThrow()
            : bins.values(Bins.LOWEST, fromBin, toBin).min().orElseThrow());
  }

  /** The mean backlog in equal parts of the slots; none if the slots are too few. */
  private double[] parts() {
    int count = bins.count();
    return IntStream.range(0, count < 2 * PARTS ? 0 : PARTS)
        .mapToDouble(i -> bins.means(i * count / PARTS, (i + 1) * count / PARTS).backlog())
        .toArray();
  }

  /** The share of its mean by which the backlog has moved, if it kept to one way or to a line. */
  private double drift(int sign, double[] parts) {
    if (parts.length == 0) {
      return 0;
    }
    boolean oneWay = IntStream.range(1, PARTS).allMatch(i -> sign * (parts[i] - parts[i - 1]) > 0);
    double[] time = IntStream.range(0, PARTS).asDoubleStream().toArray();
    return oneWay || sign * Correlation.of(time, parts) > STRAIGHT
        ? sign * (parts[PARTS - 1] - parts[0]) / means.backlog()
        : 0;
  }

  private static boolean keepsPace(double[] parts) {
    return parts[PARTS - 1] - parts[PARTS / 2] >= KEPT_PACE * (parts[PARTS / 2 - 1] - parts[0]);
  }

  private String change(int sign, double growth) {
    String net = "the backlog still " + (sign > 0 ? "grows" : "falls");
    if (sign * growth <= 0) {
      return net + " beneath its swings." + shortOfACycle();
    }
    double pace = Math.abs(growth);
    String share =
        means.arrivals() > 0
            ? " (" + spell(100 * pace / means.arrivals()) + "% of the arrivals)"
            : "";
    return net + ", by " + spell(pace) + " services a slot" + share + "." + shortOfACycle();
  }

  private String shortOfACycle() {
    return period > slots
        ? " The measured slots cover less than the traffic's cycle of " + spell(period) + " slots."
        : "";
  }

  /** Three significant digits, or all before the point. */
  static String spell(double value) {
    if (!Double.isFinite(value)) {
      return "countless";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        value >= 100 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(new MathContext(3));
    return rounded.stripTrailingZeros().toPlainString();
  }
}
