package weir.engine.experiment.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.result.StoredFigures;
import weir.model.text.Numbers;
import weir.sim.BoundEffort;
import weir.sim.BoundFigures;
import weir.sim.Caveat;
import weir.sim.Caveat.Kind;
import weir.sim.Delays;
import weir.sim.Estimate;
import weir.sim.Health;
import weir.sim.Row;
import weir.sim.RunFigures;
import weir.sim.Sample;

/** What a reader of a comparison's table has to know: why rows are in trouble, or have no gap. */
final class Caveats {
  /** A bound that may be further than this from converged makes gaps look larger than they are. */
  private static final double LOOSE = 0.005;

  private final List<Caveat> caveats = new ArrayList<>();
  private final Plan plan;
  private final List<Row> rows;

  private Caveats(Summary summary) {
    plan = summary.plan();
    rows = summary.distinctRows();
  }

  /** A short paragraph each, after the warnings about the input. */
  static List<Caveat> of(Summary summary, List<String> warnings) {
    Caveats all = new Caveats(summary);
    warnings.forEach(warning -> all.add(Kind.INPUT, warning));
    all.addFaults();
    all.addTroubles();
    all.addUnseen();
    all.addBias();
    all.addNoEffect(summary.pathsWithoutEffect());
    if (summary.boundEffort() != BoundEffort.NONE) {
      all.addBound();
    }
    if (summary.plan().delays()) {
      all.addDelays();
    }
    return List.copyOf(all.caveats);
  }

  /** Only the first, since an observer that fails in one run tends to fail in all. */
  private void addFaults() {
    List<Row> struck =
        where(row -> row.figures().stream().anyMatch(run -> !faultsOf(run).isEmpty()));
    struck.stream()
        .limit(1)
        .flatMap(row -> row.samples().stream())
        .flatMap(
            it ->
                it.run().stream()
                    .flatMap(run -> faultsOf(run).stream())
                    .map(fault -> whose(struck, it) + fault))
        .findFirst()
        .ifPresent(text -> add(Kind.FAULT, text));
  }

  private static List<String> faultsOf(RunFigures run) {
    return run instanceof StoredFigures stored ? stored.faults() : List.of();
  }

  /** For each kind of trouble and each set of unsettled services, what the first run says. */
  private void addTroubles() {
    Map<List<Object>, List<Row>> alike = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> row.health() != Health.SETTLED)
        .sorted(Comparator.comparing(Row::health))
        .forEach(row -> alike.computeIfAbsent(troubleOf(row), it -> new ArrayList<>()).add(row));
    alike.values().forEach(some -> add(Kind.UNSETTLED, noteOn(some)));
  }

  /** An overload is the network's, whichever service it strikes. */
  private static List<Object> troubleOf(Row row) {
    boolean own = row.health() != Health.OVERLOADED;
    return List.of(row.health(), own ? Set.copyOf(row.unsettledServices()) : Set.of());
  }

  private void addUnseen() {
    List<Row> warned = where(row -> row.warned().isPresent());
    if (!warned.isEmpty()) {
      Sample first = warned.get(0).warned().orElseThrow();
      add(Kind.UNSEEN, whose(warned, first) + first.warning());
    }
    if (runs()
        .anyMatch(run -> run instanceof StoredFigures stored && stored.isFromFirstRelease())) {
      add(
          Kind.UNSEEN,
          "Weir 1.0 made some of these runs. It judged only the total backlog, counted as late only"
              + " what completed, and stored no failed links: run them anew for those.");
    }
  }

  private void addBias() {
    List<Row> biased =
        where(row -> row.health() == Health.SETTLED && !row.worst().note().isEmpty());
    if (!biased.isEmpty()) {
      add(Kind.BIAS, noteOn(biased));
    }
  }

  private void addNoEffect(List<String> paths) {
    List<Row> alike = where(Row::seedsChangeNothing);
    if (!alike.isEmpty()) {
      String where =
          alike.size() == rows.size() ? "" : " for " + alike.get(0).label() + others(alike);
      add(
          Kind.NO_EFFECT,
          "The seeds change nothing"
              + where
              + ": all give the same figures, so there is no interval.");
    }
    for (String path : paths) {
      add(
          Kind.NO_EFFECT,
          "Varying "
              + path
              + " changes no figure. Another setting may win over it: a later variation, an entry"
              + " under 'each', or a 'rate' over 'arrivals'.");
    }
  }

  private void addBound() {
    rows.stream()
        .map(Row::whyNoGap)
        .filter(why -> !why.isEmpty())
        .distinct()
        .forEach(why -> add(Kind.BOUND, "Where no gap is shown: " + why + "."));
    List<BoundFigures> bounds =
        where(row -> row.gap().exists()).stream()
            .flatMap(row -> row.samples().stream())
            .flatMap(sample -> sample.bound().stream())
            .toList();
    if (bounds.isEmpty()) {
      return;
    }
    Estimate first = rows.get(0).bound();
    String opening =
        plan.variants().size() == 1
            ? "The bound is "
                + Numbers.of(first.mean(), "per slot")
                + (first.isConstant() || !first.hasInterval()
                    ? ". "
                    : ", on average over the seeds. ")
            : "The bound is that of a relaxed problem. ";
    Stream<String> relaxations =
        bounds.stream().flatMap(it -> it.relaxations().stream()).distinct();
    add(Kind.BOUND, (opening + relaxations.collect(Collectors.joining(" "))).strip());
    double distance = bounds.stream().mapToDouble(BoundFigures::distance).max().orElse(0);
    if (Double.isNaN(distance) || distance > LOOSE) {
      String amount = Double.isNaN(distance) ? "far" : "up to " + Numbers.percent(distance);
      add(
          Kind.LOOSE_BOUND,
          "The bound holds, but may be " + amount + " from converged, which widens gaps.");
    }
    if (rows.stream().anyMatch(row -> row.gap().mean() < -Numbers.ROUNDING)) {
      add(
          Kind.BOUND,
          "A gap below 0 is chance, or work left in the queues: the bound is on the long run.");
    }
  }

  private void addDelays() {
    add(
        Kind.DELAYS,
        "Percentiles are of what completed in the measured slots, and leave out what is still"
            + " queued. The delay is backlog over throughput, and includes its waiting.");
    if (!runs().flatMap(run -> run.delays().stream()).allMatch(Delays::exact)) {
      add(Kind.DELAYS, "Some queues grew so long that their percentiles of delay are approximate.");
    }
  }

  private static String noteOn(List<Row> alike) {
    Row row = alike.get(0);
    String left = row.health() == Health.FAILED ? " Means leave out the runs that failed." : "";
    return whose(alike, row.worst()) + row.worst().note() + left;
  }

  private static String whose(List<Row> alike, Sample first) {
    return "%s, seed %s%s: ".formatted(alike.get(0).label(), first.seed(), others(alike));
  }

  private static String others(List<Row> alike) {
    return alike.size() == 1 ? "" : " (and " + Numbers.count(alike.size() - 1, "more row") + ")";
  }

  private List<Row> where(Predicate<Row> test) {
    return rows.stream().filter(test).toList();
  }

  private Stream<RunFigures> runs() {
    return rows.stream().flatMap(row -> row.figures().stream());
  }

  private void add(Kind kind, String text) {
    caveats.add(new Caveat(kind, text));
  }
}
