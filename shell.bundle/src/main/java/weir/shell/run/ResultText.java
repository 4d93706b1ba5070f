package weir.shell.run;

import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.report.DelayTable;
import weir.shell.report.HistoryTable;
import weir.shell.report.RunReport;
import weir.sim.Caveat;
import weir.sim.HistoryEntry;
import weir.sim.RunDetail;
import weir.sim.RunDetail.LinkUse;
import weir.sim.RunDetail.VmUse;
import weir.sim.RunResult;
import weir.sim.RunStatus;

/** A run's result for people. */
final class ResultText {
  private static final int MOST_ROWS = 20;

  private record Use(String name, double load, double utilisation) {}

  private ResultText() {}

  static String of(RunResult result, boolean utilisation) {
    StringJoiner parts = new StringJoiner("\n\n");
    parts.add(heading(result)).add(means(result).toString());
    RunReport.observed(result).ifPresent(table -> parts.add(table.toString()));
    if (!result.delays().isEmpty()) {
      parts.add(
          DelayTable.of(result.delays())
              + "\n"
              + String.join("\n", DelayTable.notes(result.delays())));
    }
    if (utilisation) {
      RunDetail detail = result.detail();
      List<VmUse> vms = detail.vms();
      Function<LinkUse, String> name =
          it -> vms.get(it.from()).name() + "->" + vms.get(it.to()).name();
      parts.add(
          busiest(
              "VM",
              vms.stream().map(it -> new Use(it.name(), it.load(), it.utilisation())).toList()));
      parts.add(
          busiest(
              "link",
              detail.links().stream()
                  .map(it -> new Use(name.apply(it), it.load(), it.utilisation()))
                  .toList()));
    }
    List<HistoryEntry> history = result.history();
    if (history.size() > 1) {
      int left = Math.max(0, history.size() - MOST_ROWS);
      String table = HistoryTable.of(history.subList(left, history.size())).toString();
      parts.add(table + (left > 0 ? "\n(the last " + MOST_ROWS + "; --json gives all)" : ""));
    }
    StringJoiner closing =
        new StringJoiner("\n").add(result.verdict().words().replace(". ", ".\n"));
    if (!result.verdict().warning().isEmpty()) {
      closing.add("Warning: " + result.verdict().warning().replace(". ", ".\n"));
    }
    Caveat.texts(result.caveats(), Caveat.Kind.POLICY_CHANGE).forEach(closing::add);
    return parts.add(closing.toString()).toString();
  }

  private static String heading(RunResult result) {
    String measured =
        result.means().from() == 0
            ? "means over all"
            : "means over the last " + Numbers.count(result.means().slots());
    return "%s on %s, seed %s: %s, %s"
        .formatted(
            result.status().policy(),
            result.status().scenario(),
            result.seed(),
            Numbers.count(result.status().slot(), "slot"),
            measured);
  }

  private static Table means(RunResult result) {
    RunStatus status = result.status();
    double installation = result.figure("installation_cost");
    String fees = installation > 0 ? ", installation " + Numbers.of(installation) : "";
    String split =
        "processing "
            + Numbers.of(result.figure("processing_cost"))
            + ", routing "
            + Numbers.of(result.figure("routing_cost"))
            + fees;
    return new Table()
        .row("cost", Numbers.of(result.cost()), "per slot (" + split + ")")
        .row("backlog", Numbers.of(result.backlog()), "services")
        .row(
            "delay",
            Numbers.of(result.delay()),
            Double.isFinite(result.delay())
                ? "slots (backlog over throughput)"
                : "(nothing completes)")
        .row(
            "throughput",
            Numbers.of(result.throughput()),
            "services per slot (" + Numbers.of(result.means().arrivals()) + " arrive)")
        .row(
            "arrived",
            Numbers.of(status.arrived()),
            "services since slot 0: "
                + Numbers.of(status.completed())
                + " completed, "
                + Numbers.of(status.queued())
                + " queued")
        .row("speed", Numbers.of(result.slotsPerSecond()), "slots per second");
  }

  private static String busiest(String noun, List<Use> uses) {
    Table table = new Table(noun, "load per slot", "utilisation");
    uses.stream()
        .sorted(Comparator.comparingDouble(use -> -use.utilisation))
        .limit(MOST_ROWS)
        .forEach(
            use -> table.row(use.name, Numbers.of(use.load), Numbers.percent(use.utilisation)));
    String rest =
        "\n(the " + MOST_ROWS + " busiest of " + Numbers.count(uses.size()) + "; --json gives all)";
    return table + (uses.size() > MOST_ROWS ? rest : "");
  }
}
