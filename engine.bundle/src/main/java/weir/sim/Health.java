package weir.sim;

import java.util.Locale;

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
