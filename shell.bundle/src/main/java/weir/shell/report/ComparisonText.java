package weir.shell.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.model.document.SettingValues;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.text.Letters;
import weir.sim.BoundEffort;
import weir.sim.Caveat;
import weir.sim.Comparison;
import weir.sim.Delays;
import weir.sim.Difference;
import weir.sim.Estimate;
import weir.sim.Health;
import weir.sim.Row;
import weir.sim.Variant;

/** A comparison for the terminal: what was run, the tables, the caveats, and last the answer. */
public final class ComparisonText {
  /** What the table of differences holds. */
  static final String PAIRED = "Paired differences, seed by seed on the same traffic";

  private record ServiceRow(Row row, int service) {
    Estimate estimate(ToDoubleFunction<Delays> figure) {
      return row.estimate(service, figure);
    }
  }

  private ComparisonText() {}

  public static String of(Comparison comparison) {
    return Stream.of(
            heading(comparison),
            means(comparison).toString(),
            services(comparison).map(Table::toString).orElse(""),
            observed(comparison).map(Table::toString).orElse(""),
            differences(comparison).map(table -> PAIRED + ":\n" + table).orElse(""),
            comparison.caveats().stream()
                .filter(it -> it.kind() != Caveat.Kind.INPUT)
                .map(it -> Letters.oneLine(text(comparison, it)))
                .collect(Collectors.joining("\n")),
            Letters.oneLine(comparison.answer()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  /** A caveat, with the flags that bear on it. */
  static String text(Comparison comparison, Caveat caveat) {
    boolean curable =
        caveat.kind() == Caveat.Kind.LOOSE_BOUND && comparison.boundEffort() == BoundEffort.QUICK;
    return withFlags(caveat.text()) + (curable ? " --full-bound works longer on it." : "");
  }

  /** One of the engine's sentences about a varied path, as the shell's user has asked for it. */
  public static String withFlags(String sentence) {
    return sentence.replaceFirst("^Varying ", "--vary ");
  }

  /** What was run, as far as all variants share it. */
  static String heading(Comparison comparison) {
    String size =
        shared(
                comparison,
                it -> Numbers.count(it.vms(), "VM") + ", " + Numbers.count(it.links(), "link"))
            .map(words -> words + "; ")
            .orElse("");
    String seeds =
        shared(comparison, it -> seeds(it.firstSeed(), comparison.seeds()))
            .orElse(Numbers.count(comparison.seeds(), "seed"));
    String slots =
        shared(
                comparison,
                it ->
                    "of the last "
                        + Numbers.count(it.slots() - it.warmup())
                        + " of "
                        + Numbers.count(it.slots(), "slot"))
            .orElse("after the warm-up");
    boolean alike = comparison.rows().stream().allMatch(Row::seedsChangeNothing);
    String sure =
        comparison.seeds() == 1 ? "; one seed gives no interval" : alike ? "" : ", ± 95% interval";
    return Letters.oneLine(comparison.scenario()) + ": " + size + seeds + "; means " + slots + sure;
  }

  static Table means(Comparison comparison) {
    Columns<Row> table =
        keyed(comparison, shown(comparison), row -> row)
            .estimate("cost", "per slot", Row::cost)
            .estimate("backlog", "services", Row::backlog)
            .estimate("delay", "slots", Row::delay)
            .estimate("throughput", "per slot", row -> withoutMargin(row.throughput()));
    // A single scenario's bound stands once, below the table, if some gap refers to it.
    if (comparison.boundEffort() != BoundEffort.NONE && comparison.byVariant().size() > 1) {
      table.estimate("bound", "per slot", row -> withoutMargin(row.bound()));
    }
    if (comparison.boundEffort() != BoundEffort.NONE) {
      table.percent("gap to bound", Row::gap);
    }
    return table.text("state", Row::state).table();
  }

  /** The figures of observers, where there are any. */
  static Optional<Table> observed(Comparison comparison) {
    Columns<Row> table = keyed(comparison, shown(comparison), row -> row);
    comparison.observed().forEach(name -> table.estimate(name, "", row -> row.estimate(name)));
    return comparison.observed().isEmpty() ? Optional.empty() : Optional.of(table.table());
  }

  /** The percentiles of delay, where they were measured. */
  static Optional<Table> services(Comparison comparison) {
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
        keyed(comparison, rows, ServiceRow::row)
            .text("service", it -> it.row.services().get(it.service))
            .estimate("p50", "slots", it -> it.estimate(Delays::p50))
            .estimate("p95", "slots", it -> it.estimate(Delays::p95))
            .estimate("p99", "slots", it -> it.estimate(Delays::p99))
            .percent("left out", it -> withoutMargin(it.estimate(Delays::leftOut)))
            .percent("late", it -> it.estimate(delays -> delays.lateShare().orElse(Double.NaN)))
            .table());
  }

  /** In each scenario, the other rows minus the cheapest settled one, or else minus the first. */
  static Optional<Table> differences(Comparison comparison) {
    Map<Variant, Row> cheapest = new HashMap<>();
    comparison.winners().stream()
        .filter(it -> it.figure().equals("cost"))
        .forEach(it -> cheapest.put(it.row().variant(), it.row()));
    List<Difference> differences = new ArrayList<>();
    for (List<Row> rivals : comparison.byVariant()) {
      Row reference = cheapest.getOrDefault(rivals.get(0).variant(), rivals.get(0));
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
    for (String path : comparison.rows().get(0).variant().settings().keySet()) {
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
        .forEach(row -> rows.putIfAbsent(List.of(row.policy(), row.spec(), row.variant()), row));
    return List.copyOf(rows.values());
  }

  private static <T> Columns<T> keyed(Comparison comparison, List<T> items, Function<T, Row> row) {
    Columns<T> table = new Columns<>(items);
    for (String path : comparison.variations().keySet()) {
      table.text(path, item -> value(row.apply(item), path));
    }
    return table.text("policy", item -> row.apply(item).policy());
  }

  private static String value(Row row, String path) {
    return row.ignored().contains(path)
        ? Numbers.NONE
        : SettingValues.plain(row.vary().getOrDefault(path, ""));
  }

  private static Estimate withoutMargin(Estimate estimate) {
    return Estimate.of(estimate.mean());
  }

  private static String seeds(long first, int count) {
    return count == 1 ? "seed " + first : "seeds " + first + " to " + (first + count - 1);
  }

  private static Optional<String> shared(Comparison comparison, Function<Variant, String> words) {
    List<String> all = comparison.rows().stream().map(Row::variant).map(words).distinct().toList();
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }
}
