package weir.shell.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.model.text.Numbers;
import weir.report.Chart;
import weir.report.Figure;
import weir.report.Page;
import weir.report.Series;
import weir.report.Table;
import weir.sim.Caveat;
import weir.sim.Delays;
import weir.sim.Health;
import weir.sim.HistoryEntry;
import weir.sim.PolicyVersion;
import weir.sim.RunDetail;
import weir.sim.RunFigures;
import weir.sim.RunResult;

/** The report on one run, whole or live. */
public final class RunReport {
  private static final int MOST_EVENTS = 200;

  private RunReport() {}

  /**
   * Builds the report.
   *
   * @param recipe the command or script that repeats the run
   * @param doubts what keeps that from being exact
   */
  public static Page of(RunResult result, String recipe, List<String> doubts) {
    RunDetail detail = result.detail();
    RunStory story = new RunStory(result, detail);
    Health health = result.health();
    boolean settled = health == Health.SETTLED;
    Page page =
        new Page(story.title(), story.subtitle())
            .answer(story.answer())
            .warnings(health.heading(), settled ? List.of() : List.of(story.finding()))
            .warnings(
                result.status().fallback().isPresent() ? "A policy failed" : "A plug-in failed",
                Caveat.texts(result.caveats(), Caveat.Kind.FAULT))
            .warnings("Warning", story.warnings())
            .table(means(result))
            .note(story.scope());
    if (settled) {
      page.note(result.verdict().words());
    }
    observed(result).ifPresent(page::table);
    Chart time = new TimeChart().add(Series.nameOf(story.policies(), health), 0, detail).chart();
    page.figure(TimeChart.figure(List.of(new Figure.View("", time)), ""));
    NetworkFigure network = new NetworkFigure();
    network.add("", detail);
    page.figure(network.figure(""));
    String name = Series.nameOf(story.measuredPolicy(), health);
    List<Breakdown.Entry> entry = List.of(new Breakdown.Entry(name, health, List.of(result)));
    page.figure(
        new Figure(
            "cost-split",
            Breakdown.COST_TITLE,
            "Means over the measured slots.",
            Breakdown.cost(entry)));
    Breakdown.delays(entry).ifPresent(chart -> addDelays(page, chart, result.delays()));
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

  /** The figures of observers, where there are any. */
  public static Optional<Table> observed(RunFigures run) {
    Table table = new Table("figure", "value");
    run.observed().forEach((name, value) -> table.row(name, Numbers.of(value)));
    return run.observed().isEmpty() ? Optional.empty() : Optional.of(table);
  }

  private static Table means(RunFigures run) {
    List<String> cells = new ArrayList<>();
    Stream.of("cost", "backlog", "delay", "throughput", "arrived", "completed", "queued")
        .forEach(name -> cells.add(Numbers.of(run.figure(name))));
    cells.add(run.health().heading());
    return new Table(
            "cost", "backlog", "delay", "throughput", "arrived", "completed", "queued", "state")
        .units(
            "per slot",
            "services",
            "slots",
            "per slot",
            "since slot 0",
            "since slot 0",
            "at the end",
            "")
        .row(cells);
  }

  private static void addDelays(Page page, Chart chart, List<Delays> delays) {
    page.figure(new Figure("delays", Breakdown.DELAY_TITLE, Breakdown.DELAY_SCOPE, chart))
        .table(DelayTable.of(delays))
        .note(String.join(" ", DelayTable.notes(delays)));
  }

  private static void addHistory(Page page, List<HistoryEntry> history) {
    if (history.size() > 1) {
      page.heading("History").table(HistoryTable.of(history.stream().limit(MOST_EVENTS).toList()));
    }
    if (history.size() > MOST_EVENTS) {
      page.note("The first " + MOST_EVENTS + " of " + Numbers.count(history.size(), "event") + ".");
    }
  }
}
