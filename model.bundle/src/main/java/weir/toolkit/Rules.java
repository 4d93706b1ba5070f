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
  final Prices prices;

  /** The prices that a scheduler goes by. */
  enum Prices {
    CURRENT,
    MEAN,
    ZERO
  }

  private Rules(int period, boolean exclusive, Prices prices) {
    if (period < 1) {
      throw new IllegalArgumentException("the period must be at least 1, not " + period);
    }
    this.period = period;
    this.exclusive = exclusive;
    this.prices = prices;
  }

  /**
   * Rules that go by each slot's prices, with the meanings of {@link #PERIOD} and {@link
   * #EXCLUSIVE}.
   */
  public static Rules of(int period, boolean exclusive) {
    return new Rules(period, exclusive, Prices.CURRENT);
  }

  /** The user's rules, for a policy that declares {@link #PERIOD} and {@link #EXCLUSIVE}. */
  public static Rules of(Setup setup) {
    return of(setup.get(PERIOD), setup.get(EXCLUSIVE));
  }

  /** These rules, going by each resource's mean price. */
  public Rules withMeanPrices() {
    return new Rules(period, exclusive, Prices.MEAN);
  }

  /**
   * These rules with all prices taken as 0, which gives classic max-weight at full rate.
   *
   * @since 1.1
   */
  public Rules withoutPrices() {
    return new Rules(period, exclusive, Prices.ZERO);
  }
}
