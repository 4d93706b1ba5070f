package weir.shell.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import weir.engine.catalog.PolicyVersion;
import weir.engine.experiment.result.Health;
import weir.engine.experiment.result.RunDetail;
import weir.engine.experiment.result.RunFigures;
import weir.engine.run.HistoryEntry;
import weir.engine.run.RunResult;
import weir.engine.sim.Delays;
import weir.shell.report.figure.Figure;
import weir.shell.report.figure.Series;
import weir.shell.report.page.Page;
import weir.shell.text.Numbers;
import weir.shell.text.Table;

/** The report on one run, whole or live. */
public final class RunReport {
  private static final int MOST_EVENTS = 200;

  private RunReport() {}

  /**
   * Builds the report.
   *
   * @param result after {@link RunResult#diagnosed}
   * @param recipe the command or script that repeats the run
   * @param doubts what keeps that from being exact
   */
  public static Page of(RunResult result, String recipe, List<String> doubts) {
    RunFigures figures = RunFigures.of(result);
    RunDetail detail = RunDetail.of(result);
    String policies = policies(result);
    String name = Series.nameOf(policies, figures.health());
    boolean settled = figures.health() == Health.SETTLED;
    Page page =
        new Page(policies + " on " + fileName(result.scenario().name()), subtitle(result))
            .answer(answer(result, settled))
            .warnings(figures.health().heading(), settled ? List.of() : List.of(figures.verdict()))
            .warnings("A policy failed", faults(result))
            .table(means(figures));
    if (settled) {
      page.note(figures.verdict());
    }
    page.figure(
        new Figure(
            "time",
            TimeChart.TITLE,
            TimeChart.CAPTION,
            new TimeChart().add(name, 0, detail).chart()));
    NetworkFigure network = new NetworkFigure();
    network.add("", detail);
    page.figure(network.figure(""));
    List<Breakdown.Entry> entry = List.of(new Breakdown.Entry(name, settled, List.of(figures)));
    page.figure(
        new Figure(
            "cost-split",
            Breakdown.COST_TITLE,
            "Means over the measured slots.",
            Breakdown.cost(entry)));
    Breakdown.delays(entry)
        .ifPresent(
            chart ->
                page.figure(new Figure("delays", Breakdown.DELAY_TITLE, aboutDelays(result), chart))
                    .table(delays(figures)));
    addHistory(page, result.history());
    page.heading("How to repeat it").code(recipe);
    doubts.forEach(page::note);
    return page.note(
        "With "
            + result.versions().stream()
                .map(PolicyVersion::toString)
                .collect(Collectors.joining("; "))
            + ".");
  }

  private static String policies(RunResult result) {
    List<String> all =
        result.history().stream()
            .filter(it -> it.kind() == HistoryEntry.Kind.START || it.kind().changesPolicy())
            .map(HistoryEntry::subject)
            .distinct()
            .toList();
    return all.size() <= 2 ? String.join(" and ", all) : all.size() + " policies";
  }

  private static String fileName(String scenario) {
    return scenario.replaceFirst(".*/(?=[^/]+\\.\\w+$)", "");
  }

  private static String subtitle(RunResult result) {
    return "%s, %s; seed %s; means of the last %s of %s"
        .formatted(
            Numbers.count(result.scenario().vms().size(), "VM"),
            Numbers.count(result.scenario().links().size(), "link"),
            result.seed(),
            Numbers.count(result.slots() - result.warmup()),
            Numbers.count(result.slots(), "slot"));
  }

  private static String answer(RunResult result, boolean settled) {
    boolean mixed =
        result.history().stream()
            .anyMatch(it -> it.kind().changesPolicy() && it.slot() > result.warmup());
    String delay =
        result.delay().isPresent()
            ? "with a delay of " + Numbers.of(result.delay().getAsDouble(), "slots")
            : "and nothing completes";
    return "%s costs %s, %s."
            .formatted(
                mixed ? "The run" : result.policy(), Numbers.of(result.cost(), "per slot"), delay)
        + (mixed
            ? " The policy changed during the measured slots, so this mixes before and after."
            : "")
        + (settled ? "" : " These are no long-run figures.");
  }

  private static List<String> faults(RunResult result) {
    return result.history().stream()
        .filter(
            it -> it.kind() == HistoryEntry.Kind.FAULT || it.kind() == HistoryEntry.Kind.FALLBACK)
        .map(it -> "Slot " + Numbers.count(it.slot()) + ": " + it.text())
        .toList();
  }

  private static Table means(RunFigures run) {
    List<String> cells = new ArrayList<>();
    DoubleStream.of(
            run.cost(),
            run.backlog(),
            run.delay(),
            run.throughput(),
            run.arrived(),
            run.completed(),
            run.queued())
        .forEach(figure -> cells.add(Numbers.of(figure)));
    cells.add(run.health().heading());
    return new Table(
            "cost", "backlog", "delay", "throughput", "arrived", "completed", "queued", "state")
        .units("per slot", "services", "slots", "per slot", "in all", "in all", "at the end", "")
        .row(cells);
  }

  private static String aboutDelays(RunResult result) {
    return "Of the services that completed in the measured slots."
        + (result.delays().stream().allMatch(Delays::exact)
            ? ""
            : " The queues grew so long that they are approximate.");
  }

  private static Table delays(RunFigures run) {
    Table table =
        new Table("service", "mean", "p50", "p95", "p99", "late")
            .units("", "slots", "slots", "slots", "slots", "");
    for (RunFigures.ServiceDelays it : run.services()) {
      table.row(
          it.name(),
          Numbers.of(it.mean()),
          Numbers.fixed(it.p50(), 0),
          Numbers.fixed(it.p95(), 0),
          Numbers.fixed(it.p99(), 0),
          Numbers.percent(it.late()));
    }
    return table;
  }

  private static void addHistory(Page page, List<HistoryEntry> history) {
    if (history.size() > 1) {
      Table table = new Table("slot", "what happened");
      history.stream()
          .limit(MOST_EVENTS)
          .forEach(it -> table.row(Numbers.count(it.slot()), it.text()));
      page.heading("History").table(table);
    }
    if (history.size() > MOST_EVENTS) {
      page.note("The first " + MOST_EVENTS + " of " + Numbers.count(history.size(), "event") + ".");
    }
  }
}
