package weir.shell.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.engine.experiment.plan.BoundEffort;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Variation;
import weir.engine.experiment.result.BoundFigures;
import weir.engine.experiment.result.RunFigures;
import weir.engine.experiment.summary.Comparison;
import weir.engine.experiment.summary.Row;
import weir.engine.experiment.summary.Sample;
import weir.model.text.Numbers;
import weir.sim.Estimate;
import weir.sim.Health;

/** What a reader of a comparison's table has to know: why rows are in trouble, or have no gap. */
public final class Caveats {
  /** A bound that may be further than this from converged makes gaps look larger than they are. */
  private static final double LOOSE = 0.005;

  private Caveats() {}

  /** A short paragraph each. */
  public static List<String> of(Comparison comparison) {
    List<Row> rows = comparison.distinctRows();
    List<String> caveats = new ArrayList<>(warnings(comparison));
    if (comparison.plan().bound() != BoundEffort.NONE) {
      rows.stream()
          .map(Row::whyNoGap)
          .filter(why -> !why.isEmpty())
          .distinct()
          .forEach(why -> caveats.add("Where no gap is shown: " + why + "."));
      caveats.addAll(aboutTheBound(comparison.plan(), rows));
    }
    if (comparison.plan().delays()) {
      caveats.add(
          "Percentiles are of what completed in the measured slots, and leave out what is still"
              + " queued. The delay is backlog over throughput, and includes its waiting.");
    }
    if (rows.stream().flatMap(Caveats::services).anyMatch(service -> !service.exact())) {
      caveats.add("Some queues grew so long that their percentiles of delay are approximate.");
    }
    return caveats;
  }

  /** Those that concern the means, and which a script's user should see too. */
  public static List<String> warnings(Comparison comparison) {
    List<String> warnings = new ArrayList<>(troubles(comparison));
    warnings.addAll(beyondTheMeans(comparison));
    List<Row> biased =
        comparison.distinctRows().stream()
            .filter(row -> row.health() == Health.SETTLED && !row.worst().note().isEmpty())
            .toList();
    if (!biased.isEmpty()) {
      warnings.add(noteOn(biased));
    }
    warnings.addAll(aboutTheSeeds(comparison.distinctRows()));
    for (String path : comparison.pathsWithoutEffect()) {
      warnings.add(
          ("--vary %s changes no figure. Another setting may win over it: a later --vary, an entry"
                  + " under 'each', or a 'rate' over 'arrivals'.")
              .formatted(path));
    }
    return warnings;
  }

  /** For each kind of trouble and each set of unsettled services, what the first run says. */
  public static List<String> troubles(Comparison comparison) {
    Map<List<Object>, List<Row>> alike = new LinkedHashMap<>();
    comparison.distinctRows().stream()
        .filter(row -> row.health() != Health.SETTLED)
        .sorted(Comparator.comparing(Row::health))
        .forEach(row -> alike.computeIfAbsent(troubleOf(row), it -> new ArrayList<>()).add(row));
    return alike.values().stream().map(Caveats::noteOn).toList();
  }

  /** An overload is the network's, whichever service it strikes. */
  private static List<Object> troubleOf(Row row) {
    boolean own = row.health() != Health.OVERLOADED;
    return List.of(row.health(), own ? Set.copyOf(row.unsettledServices()) : Set.of());
  }

  /** What the states of the rows do not show. */
  public static List<String> beyondTheMeans(Comparison comparison) {
    List<Row> rows = comparison.distinctRows();
    List<String> warnings = new ArrayList<>();
    List<Row> warned = rows.stream().filter(row -> row.warned().isPresent()).toList();
    if (!warned.isEmpty()) {
      Sample first = warned.get(0).warned().orElseThrow();
      warnings.add(whose(warned, first) + first.warning());
    }
    if (rows.stream()
        .flatMap(row -> row.figures().stream())
        .anyMatch(RunFigures::isFromFirstRelease)) {
      warnings.add(
          "Weir 1.0 made some of these runs. It judged only the total backlog, counted as late only"
              + " what completed, and stored no failed links: run them anew for those.");
    }
    return warnings;
  }

  private static String noteOn(List<Row> alike) {
    Row row = alike.get(0);
    String left = row.health() == Health.FAILED ? " Means leave out the runs that failed." : "";
    return whose(alike, row.worst()) + row.worst().note() + left;
  }

  private static String whose(List<Row> alike, Sample first) {
    return "%s, seed %s%s: ".formatted(nameOf(alike.get(0)), first.seed(), others(alike));
  }

  private static String nameOf(Row row) {
    return row.policy() + (row.vary().isEmpty() ? "" : ", " + Variation.describe(row.vary()));
  }

  private static String others(List<Row> alike) {
    return alike.size() == 1 ? "" : " (and " + Numbers.count(alike.size() - 1, "more row") + ")";
  }

  private static List<String> aboutTheSeeds(List<Row> rows) {
    List<Row> alike = rows.stream().filter(Row::seedsChangeNothing).toList();
    if (alike.isEmpty()) {
      return List.of();
    }
    String where =
        alike.size() == rows.size() ? "" : " for " + nameOf(alike.get(0)) + others(alike);
    return List.of(
        "The seeds change nothing"
            + where
            + ": all give the same figures, so there is no interval.");
  }

  private static List<String> aboutTheBound(Plan plan, List<Row> rows) {
    List<BoundFigures> bounds =
        rows.stream()
            .filter(row -> row.gap().exists())
            .flatMap(row -> row.samples().stream())
            .flatMap(sample -> Stream.ofNullable(sample.bound()))
            .toList();
    if (bounds.isEmpty()) {
      return List.of();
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
    List<String> notes = new ArrayList<>();
    notes.add((opening + relaxations.collect(Collectors.joining(" "))).strip());
    double distance = bounds.stream().mapToDouble(BoundFigures::distance).max().orElse(0);
    if (Double.isNaN(distance) || distance > LOOSE) {
      String amount = Double.isNaN(distance) ? "far" : "up to " + Numbers.percent(distance);
      String cure = plan.bound() == BoundEffort.QUICK ? " --full-bound works longer on it." : "";
      notes.add(
          "The bound holds, but may be " + amount + " from converged, which widens gaps." + cure);
    }
    if (rows.stream().anyMatch(row -> row.gap().mean() < -Numbers.ROUNDING)) {
      notes.add(
          "A gap below 0 is chance, or work left in the queues: the bound is on the long run.");
    }
    return notes;
  }

  private static Stream<RunFigures.ServiceDelays> services(Row row) {
    return row.samples().stream()
        .flatMap(sample -> Stream.ofNullable(sample.run()))
        .flatMap(run -> run.services().stream());
  }
}
