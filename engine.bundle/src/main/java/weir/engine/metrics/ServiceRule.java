package weir.engine.metrics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import weir.sim.Health;

/**
 * Judges each service type by its own backlog, which the total hides if the service is small. Such
 * a backlog is noisier than the total, so a move counts only with a second sign of it.
 */
final class ServiceRule {
  private ServiceRule() {}

  /** From best to worst. */
  private enum Trouble {
    DRAINING,
    FILLING,
    STARVED
  }

  private record Finding(String service, Trouble trouble, Trend trend) {
    String words() {
      String subject = "service '" + service + "'";
      return trouble == Trouble.STARVED
          ? Sentences.starved(subject, trend.end)
          : Sentences.change(
              "the backlog of " + subject, trend, trouble == Trouble.FILLING ? 1 : -1);
    }
  }

  /** Takes the verdict on the total, and a name and a trend for each service type. */
  static Assessment refine(Assessment total, List<String> names, List<Trend> trends) {
    List<Finding> found = new ArrayList<>();
    for (int service = 0; service < names.size(); service++) {
      String name = names.get(service);
      Trend trend = trends.get(service);
      troubleOf(trend).ifPresent(trouble -> found.add(new Finding(name, trouble, trend)));
    }
    if (found.isEmpty()) {
      return total;
    }
    found.sort(Comparator.comparing(Finding::trouble).reversed());
    Finding worst = found.get(0);
    List<String> alike =
        found.stream().filter(it -> it.trouble == worst.trouble).map(Finding::service).toList();
    String words = worst.words() + Sentences.likewise(alike.subList(1, alike.size()));
    boolean drains = worst.trouble == Trouble.DRAINING;
    boolean stable =
        total.stable()
            && found.stream().noneMatch(it -> it.trouble != Trouble.DRAINING && it.trend.moves(1));
    Assessment verdict;
    if (total.settled() || (!drains && total.stable() && total.health() != Health.STALLED)) {
      verdict =
          drains
              ? new Assessment(Health.DRAINING, stable, true, words, Sentences.EARLIER_EXCESS)
              : new Assessment(Health.FILLING, stable, true, words, Sentences.STILL_FILLING);
    } else {
      // Where all fare alike, the total has said it.
      String more = alike.size() == names.size() ? "" : " " + Sentences.capital(words);
      verdict =
          new Assessment(
              total.health(),
              stable,
              total.mayBeOverload(),
              total.finding() + more,
              total.advice());
    }
    return verdict.withServices(found.stream().map(Finding::service).toList());
  }

  private static Optional<Trouble> troubleOf(Trend trend) {
    if (trend.isStuck()) {
      return Optional.of(Trouble.STARVED);
    }
    if (heads(trend, 1)) {
      return Optional.of(Trouble.FILLING);
    }
    return heads(trend, -1) ? Optional.of(Trouble.DRAINING) : Optional.empty();
  }

  private static boolean heads(Trend trend, int sign) {
    return trend.moves(sign)
        && trend.isMoreThanARemnant(sign)
        && !trend.isAFlankOfTheCycle(sign)
        && (trend.drifts(sign) || trend.staysAway(sign) || trend.leavesItsRange(sign));
  }
}
