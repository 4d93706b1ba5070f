package weir.engine.metrics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The parts of a verdict that hold figures. */
final class Sentences {
  private static final int DIGITS = 3;

  private Sentences() {}

  static String stall(double backlog) {
    return "nothing completes, and %s services wait.".formatted(spell(backlog));
  }

  /** A backlog that goes up (sign 1) or down (-1), by so many services a slot. */
  static String change(int sign, double pace, double arrivals) {
    String net = "the backlog still " + (sign > 0 ? "grows" : "falls");
    return pace > 0
        ? net + ", by " + spell(pace) + " services a slot" + share(pace, arrivals) + "."
        : net + " beneath its swings.";
  }

  static String partOfACycle(double cycles, double period) {
    return ("The measured slots cover %s times a cycle of about %s slots: measure whole cycles"
            + " for long-run means.")
        .formatted(spell(cycles), spell(period));
  }

  /** A backlog that ends away from where it began, beside all the measured arrivals. */
  static String swing(double rise, double arrived) {
    return ("The backlog swings, and ends %s services %s than it began%s: measure more slots, or whole"
            + " cycles, for long-run means.")
        .formatted(
            spell(Math.abs(rise)), rise > 0 ? "higher" : "lower", share(Math.abs(rise), arrived));
  }

  /**
   * A headroom below 1. It is no share of the traffic that gets through: one small ingress can set
   * it, while all the rest is carried.
   */
  static String overload(double headroom, String bottleneck) {
    if (headroom == 0) {
      return "No policy can carry this load, because of " + bottleneck + ".";
    }
    BigDecimal excess =
        BigDecimal.ONE
            .subtract(BigDecimal.valueOf(headroom))
            .movePointRight(2)
            .round(new MathContext(DIGITS, RoundingMode.FLOOR));
    return ("No policy can carry this load: the limit is %s. Scaled alike, all arrivals would have"
            + " to fall by at least %s%%.")
        .formatted(bottleneck, excess.stripTrailingZeros().toPlainString());
  }

  private static String share(double part, double arrivals) {
    return arrivals > 0 ? " (" + spell(100 * part / arrivals) + "% of the arrivals)" : "";
  }

  /** Three significant digits, or all before the point. */
  private static String spell(double value) {
    if (!Double.isFinite(value)) {
      return "countless";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        value >= 100
            ? exact.setScale(0, RoundingMode.HALF_UP)
            : exact.round(new MathContext(DIGITS));
    return rounded.stripTrailingZeros().toPlainString();
  }
}
