package weir.shell.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import weir.engine.experiment.result.RunDetail;
import weir.engine.experiment.result.RunFigures;
import weir.engine.run.RunRecord;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.report.figure.Chart;
import weir.shell.report.figure.Figure;
import weir.shell.report.figure.Series;
import weir.shell.report.page.Page;
import weir.sim.Delays;
import weir.sim.Health;
import weir.sim.HistoryEntry;
import weir.sim.PolicyVersion;

/** The report on one run, whole or live. */
public final class RunReport {
  private static final int MOST_EVENTS = 200;

  private RunReport() {}

  /**
   * Builds the report.
   *
   * @param result after {@link RunRecord#diagnosed}
   * @param recipe the command or script that repeats the run
   * @param doubts what keeps that from being exact
   */
  public static Page of(RunRecord result, String recipe, List<String> doubts) {
    RunFigures figures = RunFigures.of(result);
    RunDetail detail = RunDetail.of(result);
    RunStory story = new RunStory(result);
    Health health = figures.health();
    boolean settled = health == Health.SETTLED;
    Page page =
        new Page(story.title(), story.subtitle())
            .answer(story.answer())
            .warnings(health.heading(), settled ? List.of() : List.of(story.finding()))
            .warnings("A policy failed", story.faults())
            .warnings("Warning", story.warnings())
            .table(means(figures))
            .note(story.scope());
    if (settled) {
      page.note(figures.verdict());
    }
    Chart time = new TimeChart().add(Series.nameOf(story.policies(), health), 0, detail).chart();
    page.figure(TimeChart.figure(List.of(new Figure.View("", time)), ""));
    NetworkFigure network = new NetworkFigure();
    network.add("", detail);
    page.figure(network.figure(""));
    String name = Series.nameOf(story.measuredPolicy(), health);
    List<Breakdown.Entry> entry = List.of(new Breakdown.Entry(name, health, List.of(figures)));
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
