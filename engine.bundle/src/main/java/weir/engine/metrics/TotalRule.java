package weir.engine.metrics;

import java.util.Optional;
import weir.sim.Health;

/** Judges a run by its total backlog. */
final class TotalRule {
  /** The share of the measured slots that may lie beyond whole cycles without a remark. */
  private static final double ODD_SLOTS = 0.05;

  private TotalRule() {}

  static Assessment judge(Trend trend) {
    boolean grows = trend.moves(1);
    if (trend.means.throughput() == 0 && trend.end > 0) {
      String advice = "The run is too short, the policy is idle, or the traffic cannot finish.";
      return new Assessment(Health.STALLED, !grows, true, Sentences.stall(trend.end), advice);
    }
    if (grows || trend.drifts(1) || trend.roseWithinADelay()) {
      return filling(trend, grows);
    }
    if (trend.moves(-1) || trend.drifts(-1)) {
      return new Assessment(
          Health.DRAINING, true, true, change(trend, -1), Sentences.EARLIER_EXCESS);
    }
    String finding =
        trend.means.arrivals() == 0 ? "nothing arrives." : "the backlog shows no trend.";
    String bias = coverage(trend).or(() -> swing(trend)).orElse("");
    return new Assessment(Health.SETTLED, true, true, finding, bias);
  }

  private static Assessment filling(Trend trend, boolean grows) {
    if (trend.isAFlankOfTheCycle(1)) {
      String advice = "The backlog is no higher than one cycle earlier.";
      return new Assessment(Health.FILLING, true, false, change(trend, 1), advice);
    }
    String advice =
        grows ? Sentences.STILL_FILLING : "That is slow, but it has not stopped: run more slots.";
    return new Assessment(Health.FILLING, !grows, true, change(trend, 1), advice);
  }

  private static String change(Trend trend, int sign) {
    return Sentences.change("the backlog", trend, sign)
        + coverage(trend).map(remark -> " " + remark).orElse("");
  }

  /** Means over part of a cycle depend on which part it is. */
  private static Optional<String> coverage(Trend trend) {
    double cycles = trend.cycles();
    return Math.abs(cycles - Math.rint(cycles)) > ODD_SLOTS * cycles
        ? Optional.of(Sentences.partOfACycle(cycles, trend.period))
        : Optional.empty();
  }

  /** So do those over part of any other swing: the work done is not the work that came. */
  private static Optional<String> swing(Trend trend) {
    double arrived = trend.means.arrivals() * (double) trend.means.slots();
    return trend.endsElsewhere()
        ? Optional.of(Sentences.swing(trend.rise(), arrived))
        : Optional.empty();
  }
}
