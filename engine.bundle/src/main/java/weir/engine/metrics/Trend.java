package weir.engine.metrics;

import static weir.engine.metrics.Assessment.TOLERANCE;

import java.util.stream.IntStream;
import weir.sim.CurvePoint;

/**
 * Reads from the measured slots where a backlog is heading. A sign of 1 asks whether it goes up,
 * and -1 down. docs/live-runs.md gives the rule.
 */
final class Trend {
  /** The share of the mean backlog by which a one-way drift is unsettled. */
  private static final double DRIFT = 0.05;

  /** The share of the arrivals by which a step that lasts is no chance. */
  private static final double STEP = 0.05;

  private static final int PARTS = 8;

  /** The correlation with time above which the parts lie on a line. */
  private static final double STRAIGHT = 0.95;

  private static final double ROUNDING = 1e-9;

  final CurvePoint means;

  /** The length of a cycle in slots, or 0. */
  final double period;

  /** The backlog after the last slot. */
  final double end;

  private final Bins all;
  private final Bins bins;
  private final double slots;
  private final double tolerance;

  /** Services a slot, between two slots of the run. */
  record Pace(double rate, long from, long to) {}

  Trend(BinnedSeries series, double period) {
    this.period = period;
    all = series.all();
    bins = series.measured();
    means = bins.means();
    slots = (double) bins.slots();
    end = bins.backlog();
    tolerance = TOLERANCE * means.arrivals() * slots + ROUNDING * means.backlog();
  }

  /** By how much the backlog ends above where it began. */
  double rise() {
    return end - bins.backlogAfter(0);
  }

  boolean endsElsewhere() {
    return Math.abs(rise()) > tolerance;
  }

  /** The measured slots, in cycles. */
  double cycles() {
    return period > 0 ? slots / period : 0;
  }

  /** Where the measured slots hold no whole cycle, the warm-up may show that a move is its own. */
  boolean isAFlankOfTheCycle(int sign) {
    double cycleAgo = (double) all.slots() - period;
    return period > slots
        && cycleAgo >= 0
        && sign * (end - all.backlogAfter(cycleAgo)) <= TOLERANCE * means.arrivals() * period;
  }

  /**
   * How fast it goes that way over the last whole cycles. A change before these counts if the first
   * whole cycles and all slots agree on it.
   */
  Pace pace(int sign) {
    double span = cycles() >= 1 ? Math.floor(cycles()) * period : slots;
    Pace first = pace(sign, 0, span);
    Pace whole = pace(sign, 0, slots);
    Pace last = pace(sign, slots - span, slots);
    Pace early = first.rate < whole.rate ? first : whole;
    return early.rate > last.rate ? early : last;
  }

  private Pace pace(int sign, double from, double to) {
    double rate = sign * (bins.backlogAfter(to) - bins.backlogAfter(from)) / (to - from);
    return new Pace(rate, means.from() + Math.round(from), means.from() + Math.round(to));
  }

  /** Whether it goes that way by more than the tolerance, and more than swings explain. */
  boolean moves(int sign) {
    boolean beyond = pace(sign).rate * slots > tolerance;
    if (!beyond || bins.count() < 2 || Math.floor(cycles()) == 1) {
      return beyond;
    }
    return extreme(sign, -1, bins.count() / 2, bins.count()) > firstHalf(sign, -1) + tolerance / 2
        || sign * end > firstHalf(sign, 1) + tolerance / 2;
  }

  /** Whether it has taken a large step that way, and not been back in the last of the parts. */
  boolean staysAway(int sign) {
    return pace(sign).rate > STEP * means.arrivals()
        && extreme(sign, -1, lastPart(bins), bins.count())
            > sign * bins.backlogAfter(0) + tolerance;
  }

  /** Whether its last two bins lie further beyond the first half's range than that is wide. */
  boolean leavesItsRange(int sign) {
    return bins.count() >= PARTS
        && extreme(sign, -1, bins.count() - 2, bins.count())
            > 2 * firstHalf(sign, 1) - firstHalf(sign, -1) + tolerance;
  }

  /** Once arrivals have stopped the tolerance is 0, so this goes by those of the whole run. */
  boolean isMoreThanARemnant(int sign) {
    return pace(sign).rate > TOLERANCE * all.means().arrivals();
  }

  /** Whether nothing completes, while more than a remnant has waited for the run's last part. */
  boolean isStuck() {
    int last = lastPart(all);
    double arrived = all.backlogAfter(0) + all.values(Bins.ARRIVED, 0, all.count()).sum();
    return means.throughput() == 0
        && all.means(last, all.count()).throughput() == 0
        && all.values(Bins.LOWEST, last, all.count()).allMatch(it -> it > TOLERANCE * arrived);
  }

  private static int lastPart(Bins of) {
    return of.count() * (PARTS - 1) / PARTS;
  }

  private double firstHalf(int sign, int side) {
    double start = sign * bins.backlogAfter(0);
    return side * Math.max(side * extreme(sign, side, 0, bins.count() / 2), side * start);
  }

  /** The highest (side 1) or lowest (-1) of the backlog times a sign, in some bins. */
  private double extreme(int sign, int side, int fromBin, int toBin) {
    return sign
        * (sign * side > 0
            ? bins.values(Bins.HIGHEST, fromBin, toBin).max().orElseThrow()
            : bins.values(Bins.LOWEST, fromBin, toBin).min().orElseThrow());
  }

  /** Whether it has moved by much of its mean, keeping to one way or to a line. */
  boolean drifts(int sign) {
    int count = bins.count();
    if (count < 2 * PARTS) {
      return false;
    }
    double[] parts =
        IntStream.range(0, PARTS)
            .mapToDouble(i -> bins.means(i * count / PARTS, (i + 1) * count / PARTS).backlog())
            .toArray();
    boolean oneWay = IntStream.range(1, PARTS).allMatch(i -> sign * (parts[i] - parts[i - 1]) > 0);
    double[] time = IntStream.range(0, PARTS).asDoubleStream().toArray();
    return (oneWay || sign * Correlation.of(time, parts) > STRAIGHT)
        && sign * (parts[PARTS - 1] - parts[0]) / means.backlog() > DRIFT;
  }

  /** Fewer measured slots than the mean delay cannot show a drift, so this looks back that far. */
  boolean roseWithinADelay() {
    double reach = Math.min((double) all.slots(), means.backlog() / means.throughput());
    return reach > slots
        && (end - all.backlogAfter((double) all.slots() - reach)) / means.backlog() > DRIFT;
  }
}
