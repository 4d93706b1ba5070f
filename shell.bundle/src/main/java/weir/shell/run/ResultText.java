package weir.shell.run;

import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import weir.engine.run.RunRecord;
import weir.engine.sim.Usage;
import weir.model.scenario.ScenarioModel;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.report.Authorship;
import weir.shell.report.DelayTable;
import weir.sim.HistoryEntry;

/** A run's result for people. */
final class ResultText {
  private static final int MOST_ROWS = 20;

  private ResultText() {}

  static String of(RunRecord result, boolean utilisation) {
    StringJoiner parts = new StringJoiner("\n\n");
    parts.add(heading(result)).add(means(result).toString());
    if (!result.delays().isEmpty()) {
      parts.add(
          DelayTable.of(result.delays())
              + "\n"
              + String.join("\n", DelayTable.notes(result.delays())));
    }
    if (utilisation) {
      ScenarioModel scenario = result.scenario();
      parts.add(busiest("VM", result.usage().vms(), vm -> scenario.vms().get(vm).name()));
      parts.add(busiest("link", result.usage().links(), scenario::linkName));
    }
    List<HistoryEntry> history = result.history();
    if (history.size() > 1) {
      int left = Math.max(0, history.size() - MOST_ROWS);
      String table = HistoryView.table(history.subList(left, history.size())).toString();
      parts.add(table + (left > 0 ? "\n(the last " + MOST_ROWS + "; --json gives all)" : ""));
    }
    StringJoiner closing =
        new StringJoiner("\n").add(result.verdict().words().replace(". ", ".\n"));
    if (!result.verdict().warning().isEmpty()) {
      closing.add("Warning: " + result.verdict().warning().replace(". ", ".\n"));
    }
    Authorship.caveats(result).forEach(closing::add);
    return parts.add(closing.toString()).toString();
  }

  private static String heading(RunRecord result) {
    String measured =
        result.warmup() == 0
            ? "means over all"
            : "means over the last " + Numbers.count(result.slots() - result.warmup());
    return "%s on %s, seed %s: %s, %s"
        .formatted(
            result.policy(),
            result.scenario().name(),
            result.seed(),
            Numbers.count(result.slots(), "slot"),
            measured);
  }

  private static Table means(RunRecord result) {
    Usage usage = result.usage();
    String fees =
        usage.installationCost() > 0
            ? ", installation " + Numbers.of(usage.installationCost())
            : "";
    String split =
        "processing "
            + Numbers.of(usage.processingCost())
            + ", routing "
            + Numbers.of(usage.routingCost())
            + fees;
    return new Table()
        .row("cost", Numbers.of(result.cost()), "per slot (" + split + ")")
        .row("backlog", Numbers.of(result.backlog()), "services")
        .row(
            "delay",
            Numbers.of(result.delay().orElse(Double.NaN)),
            result.delay().isPresent() ? "slots (backlog over throughput)" : "(nothing completes)")
        .row(
            "throughput",
            Numbers.of(result.throughput()),
            "services per slot (" + Numbers.of(result.means().arrivals()) + " arrive)")
        .row(
            "arrived",
            Numbers.of(result.arrived()),
            "services since slot 0: "
                + Numbers.of(result.completed())
                + " completed, "
                + Numbers.of(result.queued())
                + " queued")
        .row("speed", Numbers.of(result.slotsPerSecond()), "slots per second");
  }

  private static String busiest(
      String noun, List<Usage.Resource> resources, IntFunction<String> names) {
    Table table = new Table(noun, "load per slot", "utilisation");
    IntStream.range(0, resources.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -resources.get(i).utilisation()))
        .limit(MOST_ROWS)
        .forEach(
            i ->
                table.row(
                    names.apply(i),
                    Numbers.of(resources.get(i).load()),
                    Numbers.percent(resources.get(i).utilisation())));
    return resources.size() > MOST_ROWS
        ? table
            + "\n(the "
            + MOST_ROWS
            + " busiest of "
            + Numbers.count(resources.size())
            + "; --json gives all)"
        : table.toString();
  }
}
