package weir.engine.metrics;

import java.util.Optional;
import java.util.stream.IntStream;

/** Reads from the measured slots where the backlog is heading. docs/live-runs.md gives the rule. */
final class Trend {
  /** The share of the arrivals that may pile up in a stable run. */
  private static final double TOLERANCE = 0.01;

  private static final int PARTS = 8;

  /** The share of the mean backlog by which a one-way drift is unsettled. */
  private static final double DRIFT = 0.05;

  /** The correlation with time above which the parts lie on a line. */
  private static final double STRAIGHT = 0.95;

  /** The share of the measured slots that may lie beyond whole cycles without a remark. */
  private static final double ODD_SLOTS = 0.05;

  private static final double ROUNDING = 1e-9;

  private final Bins all;
  private final Bins bins;
  private final double period;
  private final CurvePoint means;
  private final double slots;
  private final double end;
  private final double tolerance;

  /** Takes the whole run, its measured slots, and the length of a cycle in slots or 0. */
  Trend(Bins all, Bins measured, double period) {
    this.all = all;
    this.period = period;
    bins = measured;
    means = bins.means(0, bins.count());
    slots = (double) bins.slots();
    end = bins.backlogAfter(slots);
    tolerance = TOLERANCE * means.arrivals() * slots + ROUNDING * means.backlog();
  }

  Verdict verdict() {
    boolean grows = moves(1);
    if (means.throughput() == 0 && end > 0) {
      String finding = Sentences.stall(end);
      String advice = "The run is too short, the policy is idle, or the traffic cannot finish.";
      return new Verdict(Verdict.Kind.STALLED, !grows, true, finding, advice);
    }
    if (grows || drift(1) > DRIFT || riseWithinADelay() > DRIFT) {
      return filling(grows);
    }
    if (moves(-1) || drift(-1) > DRIFT) {
      String advice = "These means include an earlier excess: use a longer warm-up.";
      return new Verdict(Verdict.Kind.DRAINING, true, true, change(-1), advice);
    }
    String finding = means.arrivals() == 0 ? "nothing arrives." : "the backlog shows no trend.";
    return new Verdict(
        Verdict.Kind.SETTLED, true, true, finding, coverage().or(this::swing).orElse(""));
  }

  private Verdict filling(boolean grows) {
    if (isAFlankOfTheCycle()) {
      String advice = "The backlog is no higher than one cycle earlier.";
      return new Verdict(Verdict.Kind.FILLING, true, false, change(1), advice);
    }
    String advice =
        grows
            ? "The network is overloaded or its queues are still filling, so these means are no"
                + " long-run figures."
            : "That is slow, but it has not stopped: run more slots.";
    return new Verdict(Verdict.Kind.FILLING, !grows, true, change(1), advice);
  }

  private double wholeCycles() {
    return period > 0 ? Math.floor(slots / period) : 0;
  }

  /** Where the measured slots hold no whole cycle, the warm-up may show that growth is its own. */
  private boolean isAFlankOfTheCycle() {
    double cycleAgo = (double) all.slots() - period;
    return period > slots
        && cycleAgo >= 0
        && end - all.backlogAfter(cycleAgo) <= TOLERANCE * means.arrivals() * period;
  }

  /**
   * How fast the backlog goes up (sign 1) or down (-1) over the last whole cycles. A change before
   * these counts if the first whole cycles and all slots agree on it.
   */
  private double pace(int sign) {
    double span = wholeCycles() > 0 ? wholeCycles() * period : slots;
    double early = Math.min(pace(sign, 0, span), pace(sign, 0, slots));
    return Math.max(early, pace(sign, slots - span, slots));
  }

  private double pace(int sign, double from, double to) {
    return sign * (bins.backlogAfter(to) - bins.backlogAfter(from)) / (to - from);
  }

  /** Whether it goes that way by more than the tolerance, and more than swings explain. */
  private boolean moves(int sign) {
    boolean beyond = pace(sign) * slots > tolerance;
    if (!beyond || bins.count() < 2 || wholeCycles() == 1) {
      return beyond;
    }
    int half = bins.count() / 2;
    double firstFloor = Math.min(extreme(sign, -1, 0, half), sign * bins.backlogAfter(0));
    double firstPeak = Math.max(extreme(sign, 1, 0, half), sign * bins.backlogAfter(0));
    return extreme(sign, -1, half, bins.count()) > firstFloor + tolerance / 2
        || sign * end > firstPeak + tolerance / 2;
  }

  /** The highest (side 1) or lowest (-1) of the backlog times a sign, in some bins. */
  private double extreme(int sign, int side, int fromBin, int toBin) {
    return sign
        * (sign * side > 0
            ? bins.values(Bins.HIGHEST, fromBin, toBin).max().orElseThrow()
            : bins.values(Bins.LOWEST, fromBin, toBin).min().orElseThrow());
  }

  /** The share of its mean by which the backlog has moved, if it kept to one way or to a line. */
  private double drift(int sign) {
    int count = bins.count();
    if (count < 2 * PARTS) {
      return 0;
    }
    double[] parts =
        IntStream.range(0, PARTS)
            .mapToDouble(i -> bins.means(i * count / PARTS, (i + 1) * count / PARTS).backlog())
            .toArray();
    boolean oneWay = IntStream.range(1, PARTS).allMatch(i -> sign * (parts[i] - parts[i - 1]) > 0);
    double[] time = IntStream.range(0, PARTS).asDoubleStream().toArray();
    return oneWay || sign * Correlation.of(time, parts) > STRAIGHT
        ? sign * (parts[PARTS - 1] - parts[0]) / means.backlog()
        : 0;
  }

  /**
   * Fewer measured slots than the mean delay are too few to show a drift, so this looks back that
   * far: it is the rise since then, as a share of the mean backlog.
   */
  private double riseWithinADelay() {
    double reach = Math.min((double) all.slots(), means.backlog() / means.throughput());
    return reach > slots
        ? (end - all.backlogAfter((double) all.slots() - reach)) / means.backlog()
        : 0;
  }

  private String change(int sign) {
    return Sentences.change(sign, pace(sign), means.arrivals())
        + coverage().map(remark -> " " + remark).orElse("");
  }

  /** Means over part of a cycle depend on which part it is. */
  private Optional<String> coverage() {
    double cycles = period > 0 ? slots / period : 0;
    return Math.abs(cycles - Math.rint(cycles)) > ODD_SLOTS * cycles
        ? Optional.of(Sentences.partOfACycle(cycles, period))
        : Optional.empty();
  }

  /** So do those over part of any other swing: the work done is not the work that came. */
  private Optional<String> swing() {
    double rise = end - bins.backlogAfter(0);
    return Math.abs(rise) > tolerance
        ? Optional.of(Sentences.swing(rise, means.arrivals() * slots))
        : Optional.empty();
  }
}
