package weir.engine.metrics;

/**
 * Whether a run's means can be trusted as long-run figures.
 *
 * @param stable false where the backlog still grows; a stable run may yet be draining or creeping
 *     upwards, which only {@code kind} tells
 * @param mayBeOverload whether {@link #withHeadroom} may say more
 * @param finding what was seen, as a sentence without its start
 * @param advice what follows from it; for a settled run, empty unless something biases its means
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
   * Tells an overload from slow filling, and finds one that is too slight or too recent to show.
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
      String cause = Sentences.overload(high, bottleneck);
      String seen = rises() ? finding : "the means do not show it yet.";
      String effect = " Backlog and delay grow for as long as that lasts.";
      return new Verdict(Kind.OVERLOADED, false, false, seen, cause + effect);
    }
    if (low >= 1 && rises()) {
      String cause =
          "The network can carry this traffic, so its queues are still filling or the policy cannot"
              + " keep up. These means are no long-run figures: run more slots.";
      return new Verdict(kind, stable, false, finding, cause);
    }
    return this;
  }

  private boolean rises() {
    return kind == Kind.FILLING || kind == Kind.STALLED;
  }
}
