package weir.shell.report;

import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import weir.model.text.Numbers;
import weir.report.Figure;
import weir.report.Page;
import weir.report.Series;
import weir.report.Table;
import weir.sim.Caveat;
import weir.sim.Caveat.Kind;
import weir.sim.CodeVersion;
import weir.sim.Comparison;
import weir.sim.Health;
import weir.sim.Row;

/** The report on a comparison: the answer, what limits it, the figures, and how to repeat it. */
public final class ExperimentReport {
  /** Curves are large, so a wide sweep shows those of its first cases only. */
  private static final int MOST_DETAILED_RUNS = 100;

  private static final int MOST_FAILURES = 20;

  private ExperimentReport() {}

  public static Page of(Comparison comparison) {
    List<Caveat> caveats = comparison.caveats();
    Set<Kind> boxed = Set.of(Kind.INPUT, Kind.UNSETTLED, Kind.UNSEEN, Kind.FAULT);
    Page page =
        new Page(
                "Policies compared on " + scenarioName(comparison),
                ComparisonText.heading(comparison))
            .answer(comparison.answer())
            .warnings(troubleHeading(comparison), Caveat.texts(caveats, Kind.UNSETTLED))
            .warnings("Warning", Caveat.texts(caveats, Kind.UNSEEN))
            .warnings("A plug-in failed", Caveat.texts(caveats, Kind.FAULT))
            .warnings("Jobs that failed", failures(comparison))
            .table(ComparisonText.means(comparison));
    caveats.stream()
        .filter(it -> !boxed.contains(it.kind()))
        .forEach(it -> page.note(ComparisonText.text(comparison, it)));
    ComparisonText.observed(comparison).ifPresent(page::table);
    page.figure(Frontier.of(comparison));
    SweepFigure.of(comparison).forEach(page::figure);
    ComparisonText.differences(comparison)
        .ifPresent(table -> page.heading(ComparisonText.PAIRED).table(table));
    addFirstSeed(page, comparison);
    addBreakdowns(page, comparison);
    comparison.provenance().ifPresent(made -> addRecipe(page, made));
    return page;
  }

  /** What the points and bars of a figure are. */
  static String intervals(Comparison comparison) {
    return comparison.seeds() == 1
        ? "One seed gives no intervals."
        : "Means over " + comparison.seeds() + " seeds, with 95% intervals.";
  }

  /** The name that the scenario gives itself, or else that of its file. */
  private static String scenarioName(Comparison comparison) {
    String json = comparison.provenance().map(Comparison.Provenance::scenario).orElse("{}");
    return JsonParser.parseString(json).getAsJsonObject().get("name") instanceof JsonPrimitive name
        ? name.getAsString()
        : comparison.scenario();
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
    List<Comparison.Failure> failures = comparison.failures();
    List<String> lines = new ArrayList<>();
    failures.stream().limit(MOST_FAILURES).forEach(it -> lines.add(it.job() + ": " + it.message()));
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
        String settings = Rivals.scenarioOf(row);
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
    String caption = Breakdown.DELAY_SCOPE + " " + intervals(comparison);
    page.figure(new Figure("delays", Breakdown.DELAY_TITLE, caption, delays));
    ComparisonText.services(comparison).ifPresent(page::table);
  }

  private static void addRecipe(Page page, Comparison.Provenance made) {
    Table sources = new Table("made from", "version", "SHA-256");
    for (CodeVersion code : made.code()) {
      String policies =
          code.policies().isEmpty() ? "" : " (" + String.join(", ", code.policies()) + ")";
      sources.row(code.bundle() + policies, code.version(), code.sha256());
    }
    made.inputs().forEach((file, hash) -> sources.row(file, "", hash));
    page.heading("How to repeat it")
        .code(made.recipe())
        .note("With Weir " + made.release() + ", and these bundles and files:")
        .table(sources)
        .folded("The scenario", made.scenario());
  }
}
