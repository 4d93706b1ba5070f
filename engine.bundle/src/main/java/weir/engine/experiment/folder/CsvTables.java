package weir.engine.experiment.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Variation;
import weir.engine.experiment.result.RunFigures;
import weir.engine.experiment.summary.Comparison;
import weir.engine.experiment.summary.Difference;
import weir.engine.experiment.summary.Row;
import weir.engine.experiment.summary.Sample;

/** The tidy tables of a results folder. They hold no timings, so their bytes repeat. */
final class CsvTables {
  static final String RUNS = "runs.csv";
  static final String SUMMARY = "summary.csv";
  static final String DIFFERENCES = "differences.csv";
  static final String DELAYS = "delays.csv";

  private record RunLine(Row row, Sample sample) {}

  private record ServiceLine(Row row, long seed, RunFigures.ServiceDelays delays) {}

  private CsvTables() {}

  static void write(Comparison comparison, Path folder) {
    Plan plan = comparison.plan();
    List<RunLine> lines = new ArrayList<>();
    comparison.rows().forEach(row -> row.samples().forEach(it -> lines.add(new RunLine(row, it))));
    runs(plan).write(folder.resolve(RUNS), lines);
    summary(plan).write(folder.resolve(SUMMARY), comparison.rows());
    differences(plan).write(folder.resolve(DIFFERENCES), comparison.differences());
    if (plan.delays()) {
      delays(plan)
          .write(folder.resolve(DELAYS), lines.stream().flatMap(CsvTables::services).toList());
    }
  }

  private static CsvSheet<RunLine> runs(Plan plan) {
    return keyedBy(plan, RunLine::row)
        .text("seed", line -> line.sample.seed())
        .text("slots", line -> plan.variants().get(line.row.variant()).slots())
        .text("warmup", line -> plan.variants().get(line.row.variant()).warmup())
        .number("cost", figure(RunFigures::cost))
        .number("backlog", figure(RunFigures::backlog))
        .number("delay", figure(RunFigures::delay))
        .number("throughput", figure(RunFigures::throughput))
        .number("arrived", figure(RunFigures::arrived))
        .number("completed", figure(RunFigures::completed))
        .number("queued", figure(RunFigures::queued))
        .number("processing_cost", figure(RunFigures::processingCost))
        .number("routing_cost", figure(RunFigures::routingCost))
        .number("installation_cost", figure(RunFigures::installationCost))
        .number("bound", line -> line.sample.leastCost())
        .number("gap", line -> line.sample.gap())
        .text("stable", line -> line.sample.stable())
        .text("state", line -> line.sample.health().word())
        .text("note", line -> line.sample.note())
        .text("ignored", line -> ignored(line.row))
        .text("warning", line -> line.sample.warning());
  }

  private static CsvSheet<Row> summary(Plan plan) {
    return keyedBy(plan, (Row row) -> row)
        .text("runs", Row::runs)
        .estimate("cost", Row::cost)
        .estimate("backlog", Row::backlog)
        .estimate("delay", Row::delay)
        .estimate("throughput", Row::throughput)
        .estimate("bound", Row::bound)
        .estimate("gap", Row::gap)
        .text("stable", Row::stable)
        .text("state", row -> row.health().word())
        .text("why_no_gap", Row::whyNoGap)
        .text("ignored", CsvTables::ignored);
  }

  private static CsvSheet<Difference> differences(Plan plan) {
    return keyedBy(plan, Difference::row)
        .text("against", difference -> difference.against().policy())
        .text("pairs", Difference::pairs)
        .estimate("cost", Difference::cost)
        .estimate("backlog", Difference::backlog)
        .estimate("delay", Difference::delay)
        .text("state", difference -> difference.health().word())
        .text("ignored", difference -> ignored(difference.row()))
        .text("against_ignored", difference -> ignored(difference.against()));
  }

  private static CsvSheet<ServiceLine> delays(Plan plan) {
    return keyedBy(plan, ServiceLine::row)
        .text("seed", ServiceLine::seed)
        .text("service", line -> line.delays.name())
        .number("mean", line -> line.delays.mean())
        .number("p50", line -> line.delays.p50())
        .number("p95", line -> line.delays.p95())
        .number("p99", line -> line.delays.p99())
        .number("late", line -> line.delays.late())
        .text("exact", line -> line.delays.exact())
        .number("left_out", line -> line.delays.leftOut())
        .text("ignored", line -> ignored(line.row));
  }

  /** The varied paths that a policy lacks. Its figures repeat for each of their values. */
  private static String ignored(Row row) {
    return String.join(" ", row.cell().ignored());
  }

  private static Stream<ServiceLine> services(RunLine line) {
    return Stream.ofNullable(line.sample.run())
        .flatMap(run -> run.services().stream())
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
          item -> Variation.plain(row.apply(item).vary().getOrDefault(path, "")));
    }
    return sheet;
  }

  private static ToDoubleFunction<RunLine> figure(ToDoubleFunction<RunFigures> figure) {
    return line -> line.sample.figure(figure);
  }
}
