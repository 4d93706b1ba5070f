package weir.engine.experiment.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Variation;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.result.Results;
import weir.engine.experiment.result.RunDetail;
import weir.engine.experiment.result.RunFigures;
import weir.sim.Health;

/** The results of a finished experiment. */
public final class Comparison {
  private final Plan plan;
  private final Results results;
  private final List<Row> rows;

  /** Sums up results that hold figures, or a failure, for every job of the plan. */
  public Comparison(Plan plan, Results results) {
    this.plan = plan;
    this.results = results;
    rows = plan.cells().stream().map(this::row).toList();
  }

  public Plan plan() {
    return plan;
  }

  /** For each combination, each policy. */
  public List<Row> rows() {
    return rows;
  }

  /** The rows of each combination. */
  public List<List<Row>> byCombination() {
    return grouped(rows, Row::vary);
  }

  /** The rows without those that repeat another, since their policy lacks a varied parameter. */
  public List<Row> distinctRows() {
    Map<Integer, Row> distinct = new LinkedHashMap<>();
    rows.forEach(row -> distinct.putIfAbsent(row.cell().batch(), row));
    return List.copyOf(distinct.values());
  }

  /** The distinct rows of each variant of the scenario, which compete with one another. */
  public List<List<Row>> byVariant() {
    return grouped(distinctRows(), Row::variant);
  }

  /** Within each combination, each policy minus each that stands before it. */
  public List<Difference> differences() {
    List<Difference> differences = new ArrayList<>();
    for (List<Row> rivals : byCombination()) {
      for (int first = 0; first < rivals.size(); first++) {
        for (Row later : rivals.subList(first + 1, rivals.size())) {
          differences.add(new Difference(later, rivals.get(first)));
        }
      }
    }
    return differences;
  }

  /** The row with the least of a figure among the settled ones: no other can win. */
  public static Optional<Row> best(List<Row> rivals, ToDoubleFunction<RunFigures> figure) {
    return rivals.stream()
        .filter(row -> row.health() == Health.SETTLED && row.estimate(figure).exists())
        .min(Comparator.comparingDouble(row -> row.estimate(figure).mean()));
  }

  /**
   * The varied paths whose values all gave the same figures, bit for bit. A parameter counts only
   * for the policies that have it.
   */
  public List<String> pathsWithoutEffect() {
    return plan.variations().stream().map(Variation::path).filter(this::hasNoEffect).toList();
  }

  private boolean hasNoEffect(String path) {
    List<Row> affected =
        rows.stream()
            .filter(row -> row.runs() > 0 && !row.cell().ignored().contains(path))
            .toList();
    List<List<Row>> series =
        grouped(affected, row -> keyWithout(path, row)).stream()
            .filter(it -> it.size() > 1)
            .toList();
    return !series.isEmpty()
        && series.stream().allMatch(it -> it.stream().map(Row::figures).distinct().count() == 1);
  }

  private static Object keyWithout(String path, Row row) {
    Map<String, String> others = new HashMap<>(row.vary());
    others.remove(path);
    return List.of(row.policy(), others);
  }

  /** The jobs that failed, bounds too. {@link Plan#describe} names them. */
  public List<JobResult> failures() {
    return IntStream.range(0, plan.jobs())
        .mapToObj(this::result)
        .filter(result -> !result.succeeded())
        .toList();
  }

  /** Curves, placement and loads of a row's first seed. A folder reads them anew on each call. */
  public Optional<RunDetail> detail(Row row) {
    return results.detail(plan.job(row.cell().batch(), 0));
  }

  private Row row(Plan.Cell cell) {
    Plan.Batch batch = plan.batches().get(cell.batch());
    Integer bounds = plan.variants().get(batch.variant()).boundBatch();
    List<Sample> samples = new ArrayList<>();
    for (int position = 0; position < plan.seeds(); position++) {
      JobResult result = result(plan.job(cell.batch(), position));
      samples.add(
          new Sample(
              plan.seedOf(result.job()),
              result.run(),
              bounds == null ? null : result(plan.job(bounds, position)).bound(),
              Objects.requireNonNullElse(result.failure(), "")));
    }
    return new Row(cell, Objects.requireNonNull(batch.policy()), batch.variant(), samples);
  }

  private JobResult result(int job) {
    return results
        .find(job)
        .orElseThrow(() -> new IllegalStateException("No result for " + plan.describe(job)));
  }

  private static List<List<Row>> grouped(List<Row> rows, Function<Row, Object> key) {
    Map<Object, List<Row>> groups =
        rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    return List.copyOf(groups.values());
  }
}
