package weir.engine.experiment.result;

import java.util.Locale;
import weir.engine.metrics.Verdict;

/** Whether figures are long-run figures, from best to worst. Results folders store these names. */
public enum Health {
  SETTLED,
  /** The backlog is still falling. */
  DRAINING,
  /**
   * A backlog is still growing or a service is starved, and the network is not known to be
   * overloaded.
   */
  FILLING,
  /** Services wait, and none completes. */
  STALLED,
  /** No policy could carry the traffic. */
  OVERLOADED,
  /** There are no figures. */
  FAILED;

  static Health of(Verdict verdict) {
    return switch (verdict.kind()) {
      case SETTLED -> SETTLED;
      case DRAINING -> DRAINING;
      case FILLING -> FILLING;
      case STALLED -> STALLED;
      case OVERLOADED -> OVERLOADED;
    };
  }

  /** What files call it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What tables call it: trouble stands out. */
  public String heading() {
    return switch (this) {
      case SETTLED -> word();
      case DRAINING, FILLING -> "NOT SETTLED";
      default -> name();
    };
  }
}
