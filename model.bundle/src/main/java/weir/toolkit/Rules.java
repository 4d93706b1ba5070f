package weir.toolkit;

import weir.api.Parameter;
import weir.api.Setup;

/** How a {@link Scheduler} places and schedules. Immutable. */
public final class Rules {
  /** The slots between two placements, for a policy to declare. */
  public static final Parameter<Integer> PERIOD =
      Parameter.integer("period", 5, "Slots between two placements of VNFs").atLeast(1);

  /** Whether a queue feeds at most one resource a slot, for a policy to declare. */
  public static final Parameter<Boolean> EXCLUSIVE =
      Parameter.flag(
          "exclusive",
          true,
          "One resource a queue and slot, as in the paper; near capacity, only false is sure to be stable");

  final int period;
  final boolean exclusive;
  final boolean meanPrices;

  private Rules(int period, boolean exclusive, boolean meanPrices) {
    if (period < 1) {
      throw new IllegalArgumentException("the period must be at least 1, not " + period);
    }
    this.period = period;
    this.exclusive = exclusive;
    this.meanPrices = meanPrices;
  }

  /**
   * Rules that go by each slot's prices, with the meanings of {@link #PERIOD} and {@link
   * #EXCLUSIVE}.
   */
  public static Rules of(int period, boolean exclusive) {
    return new Rules(period, exclusive, false);
  }

  /** The user's rules, for a policy that declares {@link #PERIOD} and {@link #EXCLUSIVE}. */
  public static Rules of(Setup setup) {
    return of(setup.get(PERIOD), setup.get(EXCLUSIVE));
  }

  /** These rules, going by each resource's mean price. */
  public Rules withMeanPrices() {
    return new Rules(period, exclusive, true);
  }
}
