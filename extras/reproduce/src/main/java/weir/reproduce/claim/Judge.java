package weir.reproduce.claim;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import weir.report.Point;
import weir.report.Table;
import weir.sim.Estimate;

/** Applies each {@link Rule}. A reading that has not settled decides nothing. */
public final class Judge {
  /** How far a figure may be from "about" or "the same", as a share. */
  private static final double TOLERANCE = 0.05;

  private static final double NOTICEABLE = 0.01;

  private Judge() {}

  /** That a reading differs from a base by about a share of it, which is negative for less. */
  public static Finding about(Reading reading, Reading base, double claimed) {
    double change = reading.mean() / base.mean() - 1;
    return pair(
        reading, base, ClaimOutcome.of(Math.abs(change - claimed) <= TOLERANCE), Rule.ABOUT);
  }

  public static Finding slightlyAbove(Reading reading, Reading base) {
    double change = reading.mean() / base.mean() - 1;
    return pair(reading, base, ClaimOutcome.of(change > 0 && change <= TOLERANCE), Rule.SLIGHTLY);
  }

  public static Finding less(Reading reading, Reading base) {
    return pair(reading, base, isLess(reading, base), Rule.LESS);
  }

  public static Finding rises(List<Reading> curve) {
    return along(
        curve, Rule.TREND, points -> trend(points, (before, after) -> isLess(before, after)));
  }

  public static Finding falls(List<Reading> curve) {
    return along(
        curve, Rule.TREND, points -> trend(points, (before, after) -> isLess(after, before)));
  }

  public static Finding flat(List<Reading> curve) {
    return along(
        curve,
        Rule.FLAT,
        points -> {
          DoubleSummaryStatistics means =
              points.stream().mapToDouble(Reading::mean).summaryStatistics();
          return ClaimOutcome.of(means.getMax() <= means.getMin() * (1 + TOLERANCE));
        });
  }

  /**
   * That one curve lies below another at every point at which both have settled.
   *
   * @param places name the points
   */
  public static Finding below(List<Reading> curve, List<Reading> base, List<String> places) {
    List<ClaimOutcome> outcomes = new ArrayList<>();
    String exception = "";
    for (int i = 0; i < curve.size(); i++) {
      if (curve.get(i).settled() && base.get(i).settled()) {
        Finding here = less(curve.get(i), base.get(i));
        outcomes.add(here.outcome());
        if (here.outcome() != ClaimOutcome.HOLDS) {
          exception = ", not at " + places.get(i) + ": " + here.measured();
        }
      }
    }
    String measured =
        "lower at "
            + Collections.frequency(outcomes, ClaimOutcome.HOLDS)
            + " of "
            + outcomes.size();
    return new Finding(
        outcomes.isEmpty() ? ClaimOutcome.UNDECIDED : Collections.max(outcomes),
        measured + leftOut(curve.size() - outcomes.size()) + exception,
        Rule.LESS);
  }

  /** The x from which a curve stays close to a steady value; infinite if it ends far from it. */
  public static double convergence(List<Point> curve, double steady) {
    double from = Double.POSITIVE_INFINITY;
    for (Point point : curve) {
      boolean close = Math.abs(point.y() - steady) <= TOLERANCE * steady;
      from = close ? Math.min(from, point.x()) : Double.POSITIVE_INFINITY;
    }
    return from;
  }

  private static Finding pair(Reading reading, Reading base, ClaimOutcome outcome, Rule rule) {
    double change = reading.mean() / base.mean() - 1;
    String measured = Table.figure(reading.mean()) + " against " + Table.figure(base.mean());
    if (reading.mean() >= 0 && base.mean() > 0) {
      measured += " (" + (change > 0 ? "+" : "") + fixed(100 * change, 1) + "%)";
    }
    return reading.settled() && base.settled()
        ? new Finding(outcome, measured, rule)
        : new Finding(ClaimOutcome.UNDECIDED, measured + ", not settled", rule);
  }

  private static Finding along(
      List<Reading> curve, Rule rule, Function<List<Reading>, ClaimOutcome> test) {
    List<Reading> settled = curve.stream().filter(Reading::settled).toList();
    if (settled.size() < 2) {
      return new Finding(ClaimOutcome.UNDECIDED, "not settled", rule);
    }
    String ends =
        Table.figure(settled.get(0).mean())
            + " to "
            + Table.figure(settled.get(settled.size() - 1).mean());
    return new Finding(
        test.apply(settled), ends + turn(settled) + leftOut(curve.size() - settled.size()), rule);
  }

  /** Names a point between the ends that lies noticeably beyond both. */
  private static String turn(List<Reading> curve) {
    double first = curve.get(0).mean();
    double last = curve.get(curve.size() - 1).mean();
    DoubleSummaryStatistics all = curve.stream().mapToDouble(Reading::mean).summaryStatistics();
    double slack = NOTICEABLE * Math.abs(all.getAverage());
    if (all.getMax() > Math.max(first, last) + slack) {
      return " by way of " + Table.figure(all.getMax());
    }
    return all.getMin() < Math.min(first, last) - slack
        ? " by way of " + Table.figure(all.getMin())
        : "";
  }

  private static ClaimOutcome trend(
      List<Reading> curve, BiFunction<Reading, Reading, ClaimOutcome> moves) {
    for (int i = 1; i < curve.size(); i++) {
      if (moves.apply(curve.get(i), curve.get(i - 1)) == ClaimOutcome.HOLDS) {
        return ClaimOutcome.FAILS;
      }
    }
    return moves.apply(curve.get(0), curve.get(curve.size() - 1));
  }

  private static ClaimOutcome isLess(Reading reading, Reading base) {
    Estimate lead = base.minus(reading).estimate();
    double margin = lead.hasInterval() ? lead.margin() : 0;
    double noticeable = NOTICEABLE * Math.abs(base.mean());
    if (lead.mean() > Math.max(noticeable, margin)) {
      return ClaimOutcome.HOLDS;
    }
    return lead.mean() + margin <= noticeable ? ClaimOutcome.FAILS : ClaimOutcome.UNDECIDED;
  }

  private static String leftOut(int points) {
    return points == 0
        ? ""
        : " (without " + points + " unsettled point" + (points == 1 ? ")" : "s)");
  }

  /** A figure with so many decimals. */
  public static String fixed(double value, int decimals) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }
}
