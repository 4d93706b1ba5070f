package weir.shell.report;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import weir.engine.experiment.code.CodeVersion;
import weir.engine.experiment.folder.Manifest;
import weir.engine.experiment.folder.ResultsFolder;
import weir.engine.experiment.folder.StoredExperiment;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.result.Codec;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.summary.Comparison;
import weir.engine.experiment.summary.Row;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.comparison.Answer;
import weir.shell.comparison.Caveats;
import weir.shell.comparison.ComparisonText;
import weir.shell.report.figure.Figure;
import weir.shell.report.figure.Series;
import weir.shell.report.page.Page;
import weir.sim.Health;

/** The report on a comparison: the answer, what limits it, the figures, and how to repeat it. */
public final class ExperimentReport {
  /** Curves are large, so a wide sweep shows those of its first cases only. */
  private static final int MOST_DETAILED_RUNS = 100;

  private static final int MOST_FAILURES = 20;

  private ExperimentReport() {}

  /** Writes the tables of a complete folder, and its report. */
  public static Comparison finish(ResultsFolder folder) {
    Comparison comparison = folder.finish();
    write(comparison, folder.stored());
    return comparison;
  }

  /** Writes a folder's report into it. */
  public static void write(Comparison comparison, StoredExperiment stored) {
    of(comparison, stored.manifest()).write(stored.folder().resolve(ResultsFolder.REPORT));
  }

  public static Page of(Comparison comparison, Manifest manifest) {
    Plan plan = comparison.plan();
    List<String> troubles = Caveats.troubles(comparison);
    List<String> ahead = Caveats.beyondTheMeans(comparison);
    Page page =
        new Page("Policies compared on " + scenarioName(plan), ComparisonText.heading(comparison))
            .answer(Answer.of(comparison))
            .warnings(troubleHeading(comparison), troubles)
            .warnings("Warning", ahead)
            .warnings("Jobs that failed", failures(comparison))
            .table(ComparisonText.means(comparison));
    Caveats.of(comparison).stream()
        .filter(it -> !troubles.contains(it) && !ahead.contains(it))
        .forEach(page::note);
    page.figure(Frontier.of(comparison));
    SweepFigure.of(comparison).forEach(page::figure);
    ComparisonText.differences(comparison)
        .ifPresent(table -> page.heading(ComparisonText.PAIRED).table(table));
    addFirstSeed(page, comparison);
    addBreakdowns(page, comparison);
    return addRecipe(page, manifest);
  }

  /** What the points and bars of a figure are. */
  public static String intervals(Plan plan) {
    return plan.seeds() == 1
        ? "One seed gives no intervals."
        : "Means over " + plan.seeds() + " seeds, with 95% intervals.";
  }

  /** The name that the scenario gives itself, or else that of its file. */
  private static String scenarioName(Plan plan) {
    return plan.scenario().get("name") instanceof JsonPrimitive name
        ? name.getAsString()
        : plan.name();
  }

  private static String troubleHeading(Comparison comparison) {
    List<Row> rows = comparison.distinctRows();
    List<Health> troubles =
        rows.stream().map(Row::health).filter(it -> it != Health.SETTLED).toList();
    return "%s: %s of %s"
        .formatted(
            troubles.stream()
                .sorted(Comparator.reverseOrder())
                .map(Health::heading)
                .distinct()
                .collect(Collectors.joining(", ")),
            troubles.size(),
            Numbers.count(rows.size(), "row"));
  }

  private static List<String> failures(Comparison comparison) {
    List<JobResult> failures = comparison.failures();
    List<String> lines = new ArrayList<>();
    failures.stream()
        .limit(MOST_FAILURES)
        .forEach(it -> lines.add(comparison.plan().describe(it.job()) + ": " + it.failure()));
    if (failures.size() > MOST_FAILURES) {
      lines.add(
          "And " + Numbers.count(failures.size() - MOST_FAILURES) + " more: see results.json.");
    }
    return lines;
  }

  private static void addFirstSeed(Page page, Comparison comparison) {
    List<Figure.View> curves = new ArrayList<>();
    NetworkFigure networks = new NetworkFigure();
    String scope = "Each run is that of the first seed.";
    int runs = 0;
    for (Rivals rivals : Rivals.of(comparison)) {
      if (runs >= MOST_DETAILED_RUNS) {
        scope += " Only the first " + runs + " rows are shown; the folder details holds all.";
        break;
      }
      TimeChart time = new TimeChart();
      for (Row row : rivals.rows()) {
        runs++;
        String name = Series.nameOf(row.name(), row.samples().get(0).health());
        String settings = Rivals.scenarioOf(comparison, row);
        comparison
            .detail(row)
            .ifPresent(
                run -> {
                  time.add(name, rivals.rows().indexOf(row), run);
                  networks.add(settings.isEmpty() ? name : name + "; " + settings, run);
                });
      }
      if (!time.isEmpty()) {
        curves.add(new Figure.View(rivals.label(), time.chart()));
      }
    }
    page.figure(TimeChart.figure(curves, scope));
    page.figure(networks.figure(scope));
  }

  private static void addBreakdowns(Page page, Comparison comparison) {
    List<Figure.View> costs = new ArrayList<>();
    List<Figure.View> delays = new ArrayList<>();
    for (Rivals rivals : Rivals.of(comparison)) {
      List<Breakdown.Entry> entries = rivals.rows().stream().map(Breakdown.Entry::of).toList();
      costs.add(new Figure.View(rivals.label(), Breakdown.cost(entries)));
      Breakdown.delays(entries)
          .ifPresent(chart -> delays.add(new Figure.View(rivals.label(), chart)));
    }
    page.figure(
        new Figure(
            "cost-split",
            Breakdown.COST_TITLE,
            "Means over the measured slots of all seeds.",
            costs));
    String caption = Breakdown.DELAY_SCOPE + " " + intervals(comparison.plan());
    page.figure(new Figure("delays", Breakdown.DELAY_TITLE, caption, delays));
    ComparisonText.services(comparison).ifPresent(page::table);
  }

  private static Page addRecipe(Page page, Manifest manifest) {
    Table sources = new Table("made from", "version", "SHA-256");
    for (CodeVersion code : manifest.code()) {
      String policies =
          code.policies().isEmpty() ? "" : " (" + String.join(", ", code.policies()) + ")";
      sources.row(code.bundle() + policies, code.version(), code.sha256());
    }
    manifest.plan().inputs().forEach((file, hash) -> sources.row(file, "", hash));
    return page.heading("How to repeat it")
        .code(manifest.command())
        .note("With Weir " + manifest.weir() + ", and these bundles and files:")
        .table(sources)
        .folded("The scenario", Codec.PRETTY.toJson(manifest.plan().scenario()));
  }
}
