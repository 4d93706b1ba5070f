package weir.engine.metrics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Whether a run's means can be trusted as long-run figures.
 *
 * @param stable false where the backlog still grows; a stable run may yet be draining or creeping
 *     upwards, which only {@code kind} tells
 * @param mayBeOverload whether the backlog has risen enough for {@link #withHeadroom} to say more
 * @param finding what was seen, as a sentence without its start
 * @param advice what follows from it; may be empty
 */
public record Verdict(
    Kind kind, boolean stable, boolean mayBeOverload, String finding, String advice) {

  /** How a run stands. Only the first is healthy. */
  public enum Kind {
    SETTLED("Settled"),
    /** The backlog grows, and the network is not known to be overloaded. */
    FILLING("NOT SETTLED"),
    DRAINING("NOT SETTLED"),
    /** No policy could carry the traffic. */
    OVERLOADED("OVERLOADED"),
    /** Services wait, and none completes. */
    STALLED("STALLED");

    private final String heading;

    Kind(String heading) {
      this.heading = heading;
    }
  }

  public boolean settled() {
    return kind == Kind.SETTLED;
  }

  /** The verdict in full sentences. */
  public String words() {
    return (kind.heading + ": " + finding + " " + advice).strip();
  }

  /**
   * Tells an overload from slow filling, which the backlog alone cannot.
   *
   * @param low at least this factor on all arrivals can be carried
   * @param high no more than this factor can
   * @param bottleneck what limits it, in words
   */
  public Verdict withHeadroom(double low, double high, String bottleneck) {
    if (!mayBeOverload) {
      return this;
    }
    if (high < 1) {
      BigDecimal percent =
          BigDecimal.valueOf(100 * high).round(new MathContext(4, RoundingMode.CEILING));
      String cause =
          high == 0
              ? "No policy can carry this traffic, because of " + bottleneck + "."
              : "No policy can carry more than %s%% of the measured traffic: the limit is %s."
                  .formatted(percent.toPlainString(), bottleneck);
      String seen = settled() ? "the backlog grows, too slowly to show a trend yet." : finding;
      String effect = " Backlog and delay grow for as long as that lasts.";
      return new Verdict(Kind.OVERLOADED, false, false, seen, cause + effect);
    }
    if (low >= 1 && !settled()) {
      String cause =
          "The network can carry this traffic, so its queues are still filling or the policy cannot"
              + " keep up. These means are no long-run figures: run more slots.";
      return new Verdict(kind, stable, false, finding, cause);
    }
    return this;
  }
}
