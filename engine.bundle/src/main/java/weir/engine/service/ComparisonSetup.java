package weir.engine.service;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.experiment.folder.Manifest;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Planner;
import weir.engine.experiment.plan.Request;
import weir.engine.experiment.plan.Shard;
import weir.engine.experiment.plan.Variation;
import weir.engine.live.Cancellation;
import weir.engine.live.RunSetup;
import weir.engine.run.RunSettings;
import weir.model.document.ScenarioDocument;
import weir.sim.BoundEffort;
import weir.sim.Comparison;
import weir.sim.ComparisonBuilder;
import weir.sim.Sweep;

/** Gathers the choices for a comparison, and plans it. */
final class ComparisonSetup implements ComparisonBuilder {
  private static final int MOST_THREADS = 4096;

  private final PolicyCatalog catalog;
  private final ScenarioDocument scenario;
  private final List<Variation> variations = new ArrayList<>();
  private List<PolicySpec> policies = List.of();
  private int seeds = 5;
  private boolean delays;
  private BoundEffort bound = BoundEffort.QUICK;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Duration timeLimit = RunSettings.DEFAULTS.timeLimit();
  private @Nullable Path folder;
  private String recipe = "";
  private @Nullable Shard shard;

  ComparisonSetup(PolicyCatalog catalog, ScenarioDocument scenario) {
    this.catalog = catalog;
    this.scenario = scenario;
  }

  @Override
  public ComparisonBuilder policies(String... named) {
    policies = Stream.of(named).map(PolicySpec::parse).toList();
    return this;
  }

  @Override
  public ComparisonBuilder seeds(int count) {
    seeds = count;
    return this;
  }

  @Override
  public ComparisonBuilder vary(String variation) {
    variations.add(Variation.parse(variation));
    return this;
  }

  @Override
  public ComparisonBuilder delays(boolean measured) {
    delays = measured;
    return this;
  }

  @Override
  public ComparisonBuilder bound(BoundEffort effort) {
    bound = effort;
    return this;
  }

  @Override
  public ComparisonBuilder threads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new BadInputException(
          Code.INVALID,
          "threads",
          "There cannot be " + count + " threads: give 1 to " + MOST_THREADS + ".");
    }
    threads = count;
    return this;
  }

  @Override
  public ComparisonBuilder timeLimit(Duration limit) {
    timeLimit = RunSetup.checked(limit);
    return this;
  }

  @Override
  public ComparisonBuilder out(Path path, String repeatedBy) {
    folder = path;
    recipe = repeatedBy;
    return this;
  }

  @Override
  public ComparisonBuilder shard(int index, int count) {
    shard = Shard.of(index, count);
    return this;
  }

  @Override
  public Comparison run() {
    if (shard != null) {
      throw new IllegalStateException("A shard has no comparison. Use prepare().run().");
    }
    return prepare().run().orElseThrow();
  }

  @Override
  public Sweep prepare() {
    if (shard != null && folder == null) {
      throw new BadInputException(
          Code.MISSING, "out", "Shard " + shard + " needs a folder to keep its share in.");
    }
    Request request =
        new Request(scenario, policies, List.copyOf(variations), seeds, bound, delays);
    Experiment experiment = Cancellation.of(() -> Planner.plan(catalog, request));
    PreparedSweep.Target target =
        folder == null
            ? null
            : new PreparedSweep.Target(
                folder, Manifest.of(experiment.plan(), experiment.code(), recipe, shard));
    return new PreparedSweep(
        catalog,
        experiment,
        Objects.requireNonNullElse(shard, Shard.WHOLE),
        target,
        threads,
        timeLimit);
  }
}
