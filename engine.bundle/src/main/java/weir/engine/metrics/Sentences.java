package weir.engine.metrics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/** The parts of a verdict that are shared, or hold figures. */
final class Sentences {
  static final String STILL_FILLING =
      "The network is overloaded or its queues are still filling, so these means are no long-run"
          + " figures.";
  static final String EARLIER_EXCESS =
      "These means include an earlier excess: use a longer warm-up.";

  private static final int DIGITS = 3;
  private static final int MOST_NAMED = 4;

  private Sentences() {}

  static String stall(double backlog) {
    return "nothing completes, and %s services wait.".formatted(spell(backlog));
  }

  static String starved(String service, double backlog) {
    return "%s is starved: none of it completes, and %s services wait."
        .formatted(service, spell(backlog));
  }

  /** Further service types with the same trouble. */
  static String likewise(List<String> services) {
    if (services.isEmpty()) {
      return "";
    }
    String named =
        services.stream().limit(MOST_NAMED).collect(Collectors.joining("', '", "'", "'"));
    int more = services.size() - MOST_NAMED;
    return " The same goes for " + named + (more > 0 ? " and " + more + " more." : ".");
  }

  /**
   * A backlog that goes up (sign 1) or down (-1). Its pace over the measured slots is the one that
   * the means give, so one over whole cycles stands beside that.
   */
  static String change(String backlog, Trend trend, int sign) {
    String net = backlog + " still " + (sign > 0 ? "grows" : "falls");
    Trend.Pace pace = trend.pace(sign);
    if (pace.rate() <= 0) {
      return net + " beneath its swings.";
    }
    double mean = trend.rise() / (double) trend.means.slots();
    String measured =
        "by %s services a slot%s over the measured slots."
            .formatted(spell(Math.abs(mean)), share(Math.abs(mean), trend.means.arrivals()));
    if (pace.to() - pace.from() == trend.means.slots()) {
      return net + ", " + measured;
    }
    return "%s, by %s services a slot over the whole cycles from slot %s to %s. It %s %s"
        .formatted(
            net,
            spell(pace.rate()),
            pace.from(),
            pace.to(),
            mean < 0 ? "falls" : "grows",
            measured);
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

  static String overloadAhead(long slot, double headroom, String bottleneck) {
    return "An overload lies ahead, in the state that the last event (slot %s) leaves. %s"
        .formatted(slot, overload(headroom, bottleneck).replace("this load", "that load"));
  }

  static String capital(String sentence) {
    return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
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
