package weir.engine.experiment.summary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.result.Results;
import weir.sim.BoundEffort;
import weir.sim.Caveat;
import weir.sim.Comparison;
import weir.sim.Difference;
import weir.sim.Row;
import weir.sim.RunDetail;
import weir.sim.Sample;
import weir.sim.Variant;

/** The results of a finished experiment. */
public final class Summary implements Comparison {
  private final Plan plan;
  private final Results results;
  private final List<Row> rows;
  private final @Nullable Provenance provenance;
  private final List<String> warnings;

  /** Sums up results that hold figures, or a failure, for every job of the plan. */
  public Summary(
      Plan plan, Results results, @Nullable Provenance provenance, List<String> warnings) {
    this.plan = plan;
    this.results = results;
    this.provenance = provenance;
    this.warnings = List.copyOf(warnings);
    rows = plan.cells().stream().map(this::row).toList();
  }

  public Plan plan() {
    return plan;
  }

  @Override
  public String scenario() {
    return plan.name();
  }

  @Override
  public int seeds() {
    return plan.seeds();
  }

  @Override
  public BoundEffort boundEffort() {
    return plan.bound();
  }

  @Override
  public Map<String, List<String>> variations() {
    Map<String, List<String>> values = new LinkedHashMap<>();
    plan.variations().forEach(variation -> values.put(variation.path(), variation.values()));
    return values;
  }

  @Override
  public List<String> observed() {
    return rows.stream()
        .flatMap(row -> row.figures().stream())
        .flatMap(run -> run.observed().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public List<Row> rows() {
    return rows;
  }

  @Override
  public List<List<Row>> byCombination() {
    return grouped(rows, Row::vary);
  }

  @Override
  public List<Row> distinctRows() {
    return grouped(rows, row -> List.of(row.variant(), row.spec())).stream()
        .map(alike -> alike.get(0))
        .toList();
  }

  @Override
  public List<List<Row>> byVariant() {
    return grouped(distinctRows(), Row::variant);
  }

  @Override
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

  @Override
  public List<Winner> winners() {
    return byVariant().stream()
        .flatMap(
            rivals ->
                Stream.of("cost", "delay")
                    .flatMap(figure -> Answer.winner(rivals, figure).stream()))
        .toList();
  }

  @Override
  public String answer() {
    return Answer.of(this);
  }

  @Override
  public List<Caveat> caveats() {
    return Caveats.of(this, warnings);
  }

  @Override
  public int jobs() {
    return plan.jobs();
  }

  @Override
  public List<Failure> failures() {
    return IntStream.range(0, plan.jobs())
        .mapToObj(this::result)
        .flatMap(result -> failure(plan, result).stream())
        .toList();
  }

  /** A job's failure, if that is how it ended. */
  public static Optional<Failure> failure(Plan plan, JobResult result) {
    int job = result.job();
    return Optional.ofNullable(result.failure())
        .map(
            why ->
                new Failure(
                    Optional.ofNullable(plan.batchOf(job).policy()),
                    plan.variantOf(job).settings(),
                    plan.seedOf(job),
                    plan.describe(job),
                    why));
  }

  @Override
  public Optional<RunDetail> detail(Row row) {
    return results.detail(plan.job(plan.cells().get(rows.indexOf(row)).batch(), 0));
  }

  @Override
  public Optional<Provenance> provenance() {
    return Optional.ofNullable(provenance);
  }

  @Override
  public String toJson() {
    return ComparisonJson.of(this).toJson();
  }

  /**
   * The varied paths whose values all gave the same figures, bit for bit. A parameter counts only
   * for the policies that have it.
   */
  List<String> pathsWithoutEffect() {
    return variations().keySet().stream().filter(this::hasNoEffect).toList();
  }

  private boolean hasNoEffect(String path) {
    List<Row> affected =
        rows.stream().filter(row -> row.runs() > 0 && !row.ignored().contains(path)).toList();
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

  private Row row(Plan.Cell cell) {
    Plan.Batch batch = plan.batches().get(cell.batch());
    Plan.Variant variant = plan.variants().get(batch.variant());
    Optional<Integer> bounds = Optional.ofNullable(variant.boundBatch());
    List<Sample> samples = new ArrayList<>();
    for (int position = 0; position < plan.seeds(); position++) {
      int seed = position;
      JobResult result = result(plan.job(cell.batch(), seed));
      samples.add(
          new Sample(
              plan.seedOf(result.job()),
              Optional.ofNullable(result.run()),
              bounds.map(it -> result(plan.job(it, seed)).bound()),
              Objects.requireNonNullElse(result.failure(), "")));
    }
    return new Row(
        cell.policy(),
        Objects.requireNonNull(batch.policy()),
        cell.vary(),
        cell.ignored(),
        new Variant(
            variant.settings(),
            variant.vms(),
            variant.links(),
            variant.firstSeed(),
            variant.slots(),
            variant.warmup()),
        List.copyOf(samples));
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
