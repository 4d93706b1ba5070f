package weir.shell.bound;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.StringJoiner;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.text.Letters;
import weir.sim.BoundResult;
import weir.sim.BoundResult.Capacity;

/** The bound and the headroom for people to read. */
final class BoundText {
  /** Rounds down, since a bound that is rounded up is no bound. */
  private static final MathContext BOUND_DIGITS = new MathContext(5, RoundingMode.FLOOR);

  private static final MathContext DISTANCE_DIGITS = new MathContext(1, RoundingMode.CEILING);
  private static final double LEAST_PERCENT = 0.001;

  private BoundText() {}

  static String of(BoundResult result) {
    Capacity headroom = result.headroom();
    Table table = new Table();
    if (result.bound().isPresent()) {
      table.row("Bound", cost(result) + " per slot: no policy's long-run cost is lower");
      table.row("Converged", convergence(result));
    } else {
      table.row("Bound", "none. OVERLOADED: no policy can carry this load");
    }
    table.row("Headroom", factor(headroom));
    table.row("Bottleneck", headroom.bottleneck());
    Capacity later = result.afterEvents().orElse(null);
    if (later != null) {
      table.row("After all events", factor(later));
      table.row("Bottleneck then", later.bottleneck());
    }
    StringJoiner text = new StringJoiner("\n");
    text.add(
        "%s, seed %s, slots %s to %s"
            .formatted(
                Letters.oneLine(result.scenario()),
                result.seed(),
                Numbers.count(result.warmup()),
                Numbers.count(result.slots() - 1)));
    text.add("").add(table.toString()).add("").add("What is relaxed:");
    result.relaxations().forEach(words -> text.add(listItem(words)));
    return text.toString();
  }

  /** Breaks an item's lines between words, to fit 80 columns. */
  private static String listItem(String words) {
    return "- " + words.replaceAll("(.{1,77})(?: |$)", "$1\n  ").stripTrailing();
  }

  private static String cost(BoundResult result) {
    // The last digits are rounding noise, which must not turn 4 into 3.9999.
    BigDecimal value = new BigDecimal(result.bound().orElseThrow(), new MathContext(8));
    BigDecimal shown = value.round(BOUND_DIGITS).stripTrailingZeros();
    boolean plain = shown.scale() < 10 && shown.scale() > -8;
    return plain
        ? Numbers.fixed(shown.doubleValue(), Math.max(0, shown.scale()))
        : shown.toString().toLowerCase(Locale.ROOT);
  }

  private static String convergence(BoundResult result) {
    if (result.distance().isEmpty()) {
      return "not known: no flow within the capacities was found";
    }
    double percent = Math.max(LEAST_PERCENT, 100 * result.distance().getAsDouble());
    return "to within %s%% of a feasible cost of the relaxed problem"
        .formatted(BigDecimal.valueOf(percent).round(DISTANCE_DIGITS).toPlainString());
  }

  private static String factor(Capacity headroom) {
    if (Double.isInfinite(headroom.low())) {
      return "unlimited";
    }
    String low = Numbers.of(headroom.low());
    String high = Numbers.of(headroom.high());
    if (headroom.isOverloaded() && high.equals(Numbers.of(1))) {
      return "just under 1 times the arrivals can be carried";
    }
    String range = low.equals(high) ? high : "between " + low + " and " + high;
    return range + " times the arrivals can be carried";
  }
}
