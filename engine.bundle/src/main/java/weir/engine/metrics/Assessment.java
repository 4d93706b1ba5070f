package weir.engine.metrics;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.sim.Health;
import weir.sim.Verdict;

/**
 * A {@link Verdict} that the network's headroom may still sharpen.
 *
 * @param mayBeOverload whether {@link #withHeadroom} may say more
 */
public record Assessment(
    Health health,
    boolean stable,
    boolean mayBeOverload,
    String finding,
    String advice,
    List<String> services,
    String warning)
    implements Verdict {

  /** The share of the arrivals that may pile up in a stable run. */
  public static final double TOLERANCE = 0.01;

  Assessment(Health health, boolean stable, boolean mayBeOverload, String finding, String advice) {
    this(health, stable, mayBeOverload, finding, advice, List.of(), "");
  }

  /** Whether traffic piles up for a reason that is not known yet. */
  public boolean rises() {
    return health == Health.FILLING || health == Health.STALLED;
  }

  @Override
  public String words() {
    return sentences(Sentences.capital(health.heading()) + ":", finding, advice);
  }

  Assessment withServices(List<String> unsettled) {
    return new Assessment(health, stable, mayBeOverload, finding, advice, unsettled, warning);
  }

  Assessment withWarning(String more) {
    return new Assessment(
        health, stable, mayBeOverload, finding, advice, services, sentences(warning, more));
  }

  /** Warns of a headroom below 1 that is too recent to bear on the measured slots. */
  public Assessment withOverloadAhead(long slot, double headroom, String bottleneck) {
    return withWarning(Sentences.overloadAhead(slot, headroom, bottleneck));
  }

  /**
   * Tells an overload from slow filling, and finds one that is too slight to show.
   *
   * @param low at least this factor on all arrivals can be carried
   * @param high no more than this factor can
   * @param bottleneck what limits it, in words
   */
  public Assessment withHeadroom(double low, double high, String bottleneck) {
    if (!mayBeOverload) {
      return this;
    }
    if (high < 1) {
      String cause =
          Sentences.overload(high, bottleneck)
              + " Backlog and delay grow for as long as that lasts.";
      String seen = rises() ? finding : "the means do not show it yet.";
      return new Assessment(Health.OVERLOADED, false, false, seen, cause, services, warning);
    }
    if (low >= 1 && rises()) {
      String cause =
          "The network can carry this traffic, so its queues are still filling or the policy cannot"
              + " keep up. These means are no long-run figures: run more slots.";
      return new Assessment(health, stable, false, finding, cause, services, warning);
    }
    return this;
  }

  private static String sentences(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }
}
