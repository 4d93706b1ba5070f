package weir.engine.experiment.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Variation;
import weir.engine.experiment.summary.Summary;
import weir.model.document.SettingValues;
import weir.model.input.CsvSheet;
import weir.sim.Delays;
import weir.sim.Difference;
import weir.sim.Estimate;
import weir.sim.Row;
import weir.sim.Sample;

/** The tidy tables of a results folder. They hold no timings, so their bytes repeat. */
final class CsvTables {
  static final String RUNS = "runs.csv";
  static final String SUMMARY = "summary.csv";
  static final String DIFFERENCES = "differences.csv";
  static final String DELAYS = "delays.csv";

  private static final List<String> FIGURES =
      List.of(
          "cost",
          "backlog",
          "delay",
          "throughput",
          "arrived",
          "completed",
          "queued",
          "processing_cost",
          "routing_cost",
          "installation_cost");

  private record RunLine(Row row, Sample sample) {}

  private record ServiceLine(Row row, long seed, Delays delays) {}

  private CsvTables() {}

  static void write(Summary comparison, Path folder) {
    Plan plan = comparison.plan();
    List<RunLine> lines = new ArrayList<>();
    comparison.rows().forEach(row -> row.samples().forEach(it -> lines.add(new RunLine(row, it))));
    CsvSheet<RunLine> runs = runs(plan);
    CsvSheet<Row> summary = summary(plan);
    for (String name : comparison.observed()) {
      runs.number(name, line -> line.sample.figure(run -> run.figure(name)));
      addEstimate(summary, name, row -> row.estimate(name));
    }
    runs.write(folder.resolve(RUNS), lines);
    summary.write(folder.resolve(SUMMARY), comparison.rows());
    differences(plan).write(folder.resolve(DIFFERENCES), comparison.differences());
    if (plan.delays()) {
      delays(plan)
          .write(folder.resolve(DELAYS), lines.stream().flatMap(CsvTables::services).toList());
    }
  }

  private static CsvSheet<RunLine> runs(Plan plan) {
    CsvSheet<RunLine> sheet =
        keyedBy(plan, RunLine::row)
            .text("seed", line -> line.sample.seed())
            .text("slots", line -> line.row.variant().slots())
            .text("warmup", line -> line.row.variant().warmup());
    FIGURES.forEach(
        name -> sheet.number(name, line -> line.sample.figure(run -> run.figure(name))));
    return sheet
        .number("bound", line -> line.sample.leastCost())
        .number("gap", line -> line.sample.gap())
        .text("stable", line -> line.sample.stable())
        .text("state", line -> line.sample.health().word())
        .text("note", line -> line.sample.note())
        .text("ignored", line -> ignored(line.row))
        .text("warning", line -> line.sample.warning());
  }

  private static CsvSheet<Row> summary(Plan plan) {
    CsvSheet<Row> sheet = keyedBy(plan, (Row row) -> row).text("runs", Row::runs);
    for (String figure : List.of("cost", "backlog", "delay", "throughput")) {
      addEstimate(sheet, figure, row -> row.estimate(figure));
    }
    addEstimate(sheet, "bound", Row::bound);
    addEstimate(sheet, "gap", Row::gap);
    return sheet
        .text("stable", Row::stable)
        .text("state", row -> row.health().word())
        .text("why_no_gap", Row::whyNoGap)
        .text("ignored", CsvTables::ignored);
  }

  private static CsvSheet<Difference> differences(Plan plan) {
    CsvSheet<Difference> sheet =
        keyedBy(plan, Difference::row)
            .text("against", difference -> difference.against().policy())
            .text("pairs", Difference::pairs);
    addEstimate(sheet, "cost", Difference::cost);
    addEstimate(sheet, "backlog", Difference::backlog);
    addEstimate(sheet, "delay", Difference::delay);
    return sheet
        .text("state", difference -> difference.health().word())
        .text("ignored", difference -> ignored(difference.row()))
        .text("against_ignored", difference -> ignored(difference.against()));
  }

  private static CsvSheet<ServiceLine> delays(Plan plan) {
    return keyedBy(plan, ServiceLine::row)
        .text("seed", ServiceLine::seed)
        .text("service", line -> line.delays.service())
        .number("mean", line -> line.delays.mean())
        .number("p50", line -> line.delays.p50())
        .number("p95", line -> line.delays.p95())
        .number("p99", line -> line.delays.p99())
        .number("late", line -> line.delays.lateShare().orElse(Double.NaN))
        .text("exact", line -> line.delays.exact())
        .number("left_out", line -> line.delays.leftOut())
        .text("ignored", line -> ignored(line.row));
  }

  /** The varied paths that a policy lacks. Its figures repeat for each of their values. */
  private static String ignored(Row row) {
    return String.join(" ", row.ignored());
  }

  private static Stream<ServiceLine> services(RunLine line) {
    return line.sample.run().stream()
        .flatMap(run -> run.delays().stream())
        .map(delays -> new ServiceLine(line.row, line.sample.seed(), delays));
  }

  /** A sheet that starts with the policy and a column for each varied path. */
  private static <T> CsvSheet<T> keyedBy(Plan plan, Function<T, Row> row) {
    CsvSheet<T> sheet = new CsvSheet<T>().text("policy", item -> row.apply(item).policy());
    for (Variation variation : plan.variations()) {
      String path = variation.path();
      boolean taken = Set.of("seed", "slots", "warmup").contains(path);
      sheet.text(
          taken ? "vary." + path : path,
          item -> SettingValues.plain(row.apply(item).vary().getOrDefault(path, "")));
    }
    return sheet;
  }

  /** Three columns: the mean, and the ends of its interval. */
  private static <T> void addEstimate(CsvSheet<T> sheet, String name, Function<T, Estimate> value) {
    sheet
        .number(name, item -> value.apply(item).mean())
        .number(name + "_low", item -> value.apply(item).low())
        .number(name + "_high", item -> value.apply(item).high());
  }
}
