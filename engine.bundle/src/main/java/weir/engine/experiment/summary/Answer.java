package weir.engine.experiment.summary;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import weir.engine.experiment.plan.Plan;
import weir.model.document.SettingValues;
import weir.model.text.Numbers;
import weir.sim.Comparison.Winner;
import weir.sim.Difference;
import weir.sim.Estimate;
import weir.sim.Health;
import weir.sim.Row;
import weir.sim.Variant;

/** The answer that a comparison gives. Only settled rows can win, and only by more than chance. */
final class Answer {
  private static final int MOST_LISTED = 3;
  private static final String UNCLEAR = "has no clear winner";

  private Answer() {}

  /**
   * The settled row with the least of a figure, and those that the paired seeds do not tell from
   * it.
   */
  static Optional<Winner> winner(List<Row> rivals, String figure) {
    List<Row> settled =
        rivals.stream()
            .filter(row -> row.health() == Health.SETTLED && row.estimate(figure).exists())
            .toList();
    return settled.stream()
        .min(Comparator.comparingDouble(row -> row.estimate(figure).mean()))
        .map(
            best ->
                new Winner(
                    figure,
                    best,
                    settled.stream().filter(rival -> isClose(rival, best, figure)).toList()));
  }

  private static boolean isClose(Row rival, Row best, String figure) {
    Estimate lead = new Difference(rival, best).estimate(run -> run.figure(figure));
    return !rival.equals(best) && (lead.hasInterval() ? !lead.excludesZero() : lead.mean() == 0);
  }

  /** A sentence, and at most two more that limit it. */
  static String of(Summary comparison) {
    List<Row> rows = comparison.distinctRows();
    List<List<Row>> scenarios =
        comparison.byVariant().stream()
            .map(rivals -> rivals.stream().filter(row -> row.health() == Health.SETTLED).toList())
            .filter(settled -> !settled.isEmpty())
            .toList();
    if (scenarios.isEmpty()) {
      return noWinner(rows);
    }
    List<Plan.Variant> variants = comparison.plan().variants();
    String answer;
    if (scenarios.size() == 1) {
      Variant only = scenarios.get(0).get(0).variant();
      String where =
          variants.size() == 1 ? "" : "With " + SettingValues.describe(only.settings()) + ", ";
      answer = where + withinOne(scenarios.get(0));
    } else if (rows.size() == variants.size()) {
      answer = range(scenarios.stream().map(settled -> settled.get(0)).toList());
    } else {
      answer =
          "Over %s scenarios, the lowest cost %s; the lowest delay %s."
              .formatted(scenarios.size(), tally(scenarios, "cost"), tally(scenarios, "delay"));
    }
    answer += leftOut(rows, variants.size() == 1);
    return comparison.plan().seeds() == 1
        ? answer + " One seed cannot tell how sure that is."
        : answer;
  }

  private static String noWinner(List<Row> rows) {
    if (rows.stream().allMatch(row -> row.health() == Health.OVERLOADED)) {
      return "No policy wins: the network is overloaded, so backlog and delay grow while that lasts.";
    }
    if (rows.stream().allMatch(row -> row.health() == Health.FAILED)) {
      return "There is no answer: runs failed in every row.";
    }
    return "No policy wins: none has settled on every seed, so these are no long-run figures.";
  }

  private static String withinOne(List<Row> settled) {
    Winner onCost = winner(settled, "cost").orElseThrow();
    Optional<Winner> onDelay = winner(settled, "delay");
    Row cheapest = onCost.row();
    String cost = Numbers.of(cheapest.cost().mean(), "per slot") + gap(cheapest);
    Row quickest = onDelay.map(Winner::row).orElse(null);
    if (settled.size() == 1) {
      String delay = quickest == null ? "" : ", with a delay of " + delay(quickest);
      return cheapest.name() + " costs " + cost + delay + ".";
    }
    String first = cheapest.name() + " is cheapest, at " + cost + level(onCost);
    if (quickest == null) {
      return first + ".";
    }
    String least = "the lowest delay, " + delay(quickest);
    String level = level(onDelay.orElseThrow());
    if (quickest.equals(cheapest)) {
      return first + ", and also has " + least + level + ".";
    }
    double extraCost = quickest.cost().mean() / cheapest.cost().mean() - 1;
    String price =
        Double.isFinite(extraCost) ? ", for " + Numbers.percent(extraCost) + " more cost" : "";
    return "%s; %s has %s against %s%s%s."
        .formatted(
            first, quickest.name(), least, Numbers.of(cheapest.delay().mean()), level, price);
  }

  private static String range(List<Row> settled) {
    Comparator<Row> byCost = Comparator.comparingDouble(row -> row.cost().mean());
    Row low = Collections.min(settled, byCost);
    Row high = Collections.max(settled, byCost);
    Function<Row, String> cost =
        row -> Numbers.of(row.cost().mean()) + " (" + SettingValues.describe(row.vary()) + ")";
    return "%s costs from %s to %s per slot."
        .formatted(low.policy(), cost.apply(low), cost.apply(high));
  }

  /** Who wins how often: {@code goes to dual in 2, and has no clear winner in 1}. */
  private static String tally(List<List<Row>> scenarios, String figure) {
    Map<String, Integer> wins = new LinkedHashMap<>();
    for (List<Row> rivals : scenarios) {
      winner(rivals, figure)
          .filter(best -> best.tooCloseToCall().isEmpty())
          .ifPresent(best -> wins.merge(best.row().name(), 1, Integer::sum));
    }
    if (wins.isEmpty()) {
      return UNCLEAR;
    }
    int all = scenarios.size();
    int unclear = all - wins.values().stream().mapToInt(Integer::intValue).sum();
    List<String> winners =
        wins.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .map(win -> win.getKey() + " in " + (win.getValue() == all ? "all" : win.getValue()))
            .toList();
    return "goes to " + list(winners) + (unclear == 0 ? "" : ", and " + UNCLEAR + " in " + unclear);
  }

  private static String level(Winner winner) {
    List<String> level = winner.tooCloseToCall().stream().map(Row::name).toList();
    return level.isEmpty() ? "" : " (too close to call against " + list(level) + ")";
  }

  private static String leftOut(List<Row> rows, boolean byName) {
    List<Row> out = rows.stream().filter(row -> row.health() != Health.SETTLED).toList();
    if (out.isEmpty()) {
      return "";
    }
    String who =
        byName && out.size() <= MOST_LISTED
            ? list(out.stream().map(Row::name).toList())
            : Numbers.count(out.size(), "row");
    String why =
        out.stream().map(Answer::mishap).distinct().sorted().collect(Collectors.joining(" or "));
    return " This leaves out " + who + ", which " + why + ".";
  }

  private static String mishap(Row row) {
    return switch (row.health()) {
      case FAILED -> "failed";
      case OVERLOADED -> "met an overload";
      default -> "did not settle";
    };
  }

  private static String gap(Row row) {
    Estimate gap = row.gap();
    String side = gap.mean() < -Numbers.ROUNDING ? " below" : " above";
    return gap.exists() ? ", " + Numbers.percent(Math.abs(gap.mean())) + side + " the bound" : "";
  }

  private static String delay(Row row) {
    return Numbers.of(row.delay().mean(), "slots");
  }

  private static String list(List<String> items) {
    if (items.size() > MOST_LISTED + 1) {
      return String.join(", ", items.subList(0, MOST_LISTED))
          + " and "
          + (items.size() - MOST_LISTED)
          + " more";
    }
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
