package weir.shell.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.engine.experiment.plan.BoundEffort;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Variation;
import weir.engine.experiment.result.RunFigures;
import weir.engine.experiment.result.RunFigures.ServiceDelays;
import weir.engine.experiment.summary.Comparison;
import weir.engine.experiment.summary.Difference;
import weir.engine.experiment.summary.Row;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.text.Letters;
import weir.sim.Estimate;
import weir.sim.Health;

/** A comparison for the terminal: what was run, the tables, the caveats, and last the answer. */
public final class ComparisonText {
  /** What the table of differences holds. */
  public static final String PAIRED = "Paired differences, seed by seed on the same traffic";

  private record ServiceRow(Row row, int service) {
    Estimate estimate(ToDoubleFunction<ServiceDelays> figure) {
      return row.estimate(service, figure);
    }
  }

  private ComparisonText() {}

  public static String of(Comparison comparison) {
    return Stream.of(
            heading(comparison),
            means(comparison).toString(),
            services(comparison).map(Table::toString).orElse(""),
            differences(comparison).map(table -> PAIRED + ":\n" + table).orElse(""),
            Caveats.of(comparison).stream().map(Letters::oneLine).collect(Collectors.joining("\n")),
            Letters.oneLine(Answer.of(comparison)))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  /** What was run, as far as all variants share it. */
  public static String heading(Comparison comparison) {
    Plan plan = comparison.plan();
    String size =
        shared(plan, it -> Numbers.count(it.vms(), "VM") + ", " + Numbers.count(it.links(), "link"))
            .map(words -> words + "; ")
            .orElse("");
    String seeds =
        shared(plan, it -> seeds(it.firstSeed(), plan.seeds()))
            .orElse(Numbers.count(plan.seeds(), "seed"));
    String slots =
        shared(
                plan,
                it ->
                    "of the last "
                        + Numbers.count(it.slots() - it.warmup())
                        + " of "
                        + Numbers.count(it.slots(), "slot"))
            .orElse("after the warm-up");
    boolean alike = comparison.rows().stream().allMatch(Row::seedsChangeNothing);
    String sure =
        plan.seeds() == 1 ? "; one seed gives no interval" : alike ? "" : ", ± 95% interval";
    return Letters.oneLine(plan.name()) + ": " + size + seeds + "; means " + slots + sure;
  }

  public static Table means(Comparison comparison) {
    Plan plan = comparison.plan();
    Columns<Row> table =
        keyed(plan, shown(comparison), row -> row)
            .estimate("cost", "per slot", Row::cost)
            .estimate("backlog", "services", Row::backlog)
            .estimate("delay", "slots", Row::delay)
            .estimate("throughput", "per slot", row -> withoutMargin(row.throughput()));
    // A single scenario's bound stands once, below the table, if some gap refers to it.
    if (plan.bound() != BoundEffort.NONE && plan.variants().size() > 1) {
      table.estimate("bound", "per slot", row -> withoutMargin(row.bound()));
    }
    if (plan.bound() != BoundEffort.NONE) {
      table.percent("gap to bound", Row::gap);
    }
    return table.text("state", Row::state).table();
  }

  /** The percentiles of delay, where they were measured. */
  public static Optional<Table> services(Comparison comparison) {
    List<ServiceRow> rows = new ArrayList<>();
    for (Row row : shown(comparison)) {
      for (int service = 0; service < row.services().size(); service++) {
        rows.add(new ServiceRow(row, service));
      }
    }
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        keyed(comparison.plan(), rows, ServiceRow::row)
            .text("service", it -> it.row.services().get(it.service))
            .estimate("p50", "slots", it -> it.estimate(ServiceDelays::p50))
            .estimate("p95", "slots", it -> it.estimate(ServiceDelays::p95))
            .estimate("p99", "slots", it -> it.estimate(ServiceDelays::p99))
            .percent("left out", it -> withoutMargin(it.estimate(ServiceDelays::leftOut)))
            .percent("late", it -> it.estimate(ServiceDelays::late))
            .table());
  }

  /** In each scenario, the other rows minus the cheapest settled one, or else minus the first. */
  public static Optional<Table> differences(Comparison comparison) {
    List<Difference> differences = new ArrayList<>();
    for (List<Row> rivals : comparison.byVariant()) {
      Row reference = Comparison.best(rivals, RunFigures::cost).orElse(rivals.get(0));
      rivals.stream()
          .filter(row -> !row.equals(reference))
          .map(row -> new Difference(row, reference))
          .filter(it -> it.pairs() > 0 && it.health() != Health.OVERLOADED)
          .forEach(differences::add);
    }
    if (differences.isEmpty()) {
      return Optional.empty();
    }
    Columns<Difference> table = new Columns<>(differences);
    for (String path : comparison.plan().variants().get(0).settings().keySet()) {
      table.text(path, it -> value(it.row(), path));
    }
    table
        .text("policy", it -> it.row().name())
        .text("minus", it -> it.against().name())
        .difference("cost", "per slot", Difference::cost)
        .difference("backlog", "services", Difference::backlog)
        .difference("delay", "slots", Difference::delay);
    if (differences.stream().anyMatch(it -> it.health() != Health.SETTLED)) {
      table.text("state", it -> it.health().heading());
    }
    return Optional.of(table.table());
  }

  /** A policy that lacks a varied parameter is shown once, and not again for each value. */
  private static List<Row> shown(Comparison comparison) {
    Map<List<Object>, Row> rows = new LinkedHashMap<>();
    comparison
        .rows()
        .forEach(row -> rows.putIfAbsent(List.of(row.policy(), row.cell().batch()), row));
    return List.copyOf(rows.values());
  }

  private static <T> Columns<T> keyed(Plan plan, List<T> items, Function<T, Row> row) {
    Columns<T> table = new Columns<>(items);
    for (Variation variation : plan.variations()) {
      table.text(variation.path(), item -> value(row.apply(item), variation.path()));
    }
    return table.text("policy", item -> row.apply(item).policy());
  }

  private static String value(Row row, String path) {
    return row.cell().ignored().contains(path)
        ? Numbers.NONE
        : Variation.plain(row.vary().getOrDefault(path, ""));
  }

  private static Estimate withoutMargin(Estimate estimate) {
    return Estimate.of(estimate.mean());
  }

  private static String seeds(long first, int count) {
    return count == 1 ? "seed " + first : "seeds " + first + " to " + (first + count - 1);
  }

  private static Optional<String> shared(Plan plan, Function<Plan.Variant, String> words) {
    List<String> all = plan.variants().stream().map(words).distinct().toList();
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }
}
