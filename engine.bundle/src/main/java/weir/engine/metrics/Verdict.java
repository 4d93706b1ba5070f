package weir.engine.metrics;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whether a run's means can be trusted as long-run figures. It describes the measured slots.
 *
 * @param stable false where the backlog, or that of a service type, still grows; a stable run may
 *     yet be draining or creeping upwards, which only {@code kind} tells
 * @param mayBeOverload whether {@link #withHeadroom} may say more
 * @param finding what was seen, as a sentence without its start
 * @param advice what follows from it; for a settled run, empty unless something biases its means
 * @param services those of several service types that have not settled, the worst first
 * @param warning what the measured slots do not show, such as an overload ahead; or empty
 */
public record Verdict(
    Kind kind,
    boolean stable,
    boolean mayBeOverload,
    String finding,
    String advice,
    List<String> services,
    String warning) {

  /** The share of the arrivals that may pile up in a stable run. */
  public static final double TOLERANCE = 0.01;

  /** How a run stands. Only the first is healthy. */
  public enum Kind {
    SETTLED("Settled"),
    /** A backlog grows or a service is starved, and the network is not known to be overloaded. */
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

  Verdict(Kind kind, boolean stable, boolean mayBeOverload, String finding, String advice) {
    this(kind, stable, mayBeOverload, finding, advice, List.of(), "");
  }

  public boolean settled() {
    return kind == Kind.SETTLED;
  }

  /** Whether traffic piles up for a reason that is not known yet. */
  public boolean rises() {
    return kind == Kind.FILLING || kind == Kind.STALLED;
  }

  /** The verdict in full sentences, without the warning. */
  public String words() {
    return sentences(kind.heading + ":", finding, advice);
  }

  Verdict withServices(List<String> unsettled) {
    return new Verdict(kind, stable, mayBeOverload, finding, advice, unsettled, warning);
  }

  Verdict withWarning(String more) {
    return new Verdict(
        kind, stable, mayBeOverload, finding, advice, services, sentences(warning, more));
  }

  /** Warns of a headroom below 1 that is too recent to bear on the measured slots. */
  public Verdict withOverloadAhead(long slot, double headroom, String bottleneck) {
    return withWarning(Sentences.overloadAhead(slot, headroom, bottleneck));
  }

  /**
   * Tells an overload from slow filling, and finds one that is too slight to show.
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
      String cause =
          Sentences.overload(high, bottleneck)
              + " Backlog and delay grow for as long as that lasts.";
      String seen = rises() ? finding : "the means do not show it yet.";
      return new Verdict(Kind.OVERLOADED, false, false, seen, cause, services, warning);
    }
    if (low >= 1 && rises()) {
      String cause =
          "The network can carry this traffic, so its queues are still filling or the policy cannot"
              + " keep up. These means are no long-run figures: run more slots.";
      return new Verdict(kind, stable, false, finding, cause, services, warning);
    }
    return this;
  }

  private static String sentences(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }
}
