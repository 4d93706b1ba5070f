package weir.engine.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.experiment.Jobs;
import weir.engine.experiment.LocalWorkers;
import weir.engine.experiment.Worker;
import weir.engine.experiment.Workers;
import weir.engine.experiment.folder.Manifest;
import weir.engine.experiment.folder.ResultsFolder;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Shard;
import weir.engine.experiment.remote.RemoteWorkers;
import weir.engine.experiment.remote.Shipment;
import weir.engine.experiment.result.MemoryStore;
import weir.engine.experiment.result.Results;
import weir.engine.experiment.result.Store;
import weir.engine.experiment.summary.Summary;
import weir.engine.live.Cancellation;
import weir.sim.Comparison;
import weir.sim.Sweep;

/** A planned experiment, with where it runs and where its results go. */
final class PreparedSweep implements Sweep {
  /** A results folder, and what it is to say of the experiment. */
  record Target(Path folder, Manifest manifest) {}

  private final PolicyCatalog catalog;
  private final Experiment experiment;
  private final Shard shard;
  private final @Nullable Target target;
  private final int threads;
  private final Duration timeLimit;
  private final List<String> warnings;
  private final Store memory = new MemoryStore();
  private volatile Jobs jobs;

  PreparedSweep(
      PolicyCatalog catalog,
      Experiment experiment,
      Shard shard,
      @Nullable Target target,
      int threads,
      Duration timeLimit) {
    this.catalog = catalog;
    this.experiment = experiment;
    this.shard = shard;
    this.target = target;
    this.threads = threads;
    this.timeLimit = timeLimit;
    warnings = new CopyOnWriteArrayList<>(experiment.warnings());
    Optional<Results> earlier =
        Optional.ofNullable(target).flatMap(it -> ResultsFolder.inspect(it.folder, it.manifest));
    jobs = new Jobs(experiment.plan(), shard, earlier.orElse(memory));
  }

  @Override
  public Optional<Comparison> run() {
    return run(new LocalWorkers(new Worker(catalog, experiment, timeLimit), threads));
  }

  @Override
  public Optional<Comparison> runOn(Supplier<Path> driver) {
    try {
      return run(new RemoteWorkers(driver, new Shipment(experiment, timeLimit)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<Comparison> run(Workers workers) {
    return Cancellation.of(
        () -> {
          if (target == null) {
            work(memory, workers);
            return Optional.of(new Summary(experiment.plan(), memory, null, warnings));
          }
          try (ResultsFolder folder =
              ResultsFolder.open(
                  target.folder, target.manifest, experiment.scenarioFile(), warnings::add)) {
            work(folder, workers);
            if (!folder.stored().isComplete()) {
              return Optional.empty();
            }
            folder.finish();
            return Optional.of(folder.stored().comparison(warnings));
          }
        });
  }

  private void work(Store store, Workers workers) throws InterruptedException {
    jobs = new Jobs(experiment.plan(), shard, store);
    jobs.run(workers, store::add);
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public int jobs() {
    return jobs.count();
  }

  @Override
  public int allJobs() {
    return experiment.plan().jobs();
  }

  @Override
  public int done() {
    return jobs.done();
  }

  @Override
  public double work() {
    return IntStream.range(0, allJobs())
        .filter(shard::holds)
        .mapToDouble(experiment.plan()::workOf)
        .sum();
  }

  @Override
  public double progress() {
    return jobs.progress();
  }

  @Override
  public List<Comparison.Failure> failures() {
    return jobs.failures();
  }
}
