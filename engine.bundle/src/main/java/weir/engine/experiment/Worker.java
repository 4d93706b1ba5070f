package weir.engine.experiment;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import weir.api.BadInputException;
import weir.engine.bound.Bound;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.experiment.code.PolicyDependencies;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.result.Delivery;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.result.RunDetails;
import weir.engine.experiment.result.StoredFigures;
import weir.engine.run.RunRecord;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.model.extension.BrokenExtensionException;
import weir.model.input.Heap;
import weir.model.scenario.ScenarioModel;
import weir.model.summary.Footprint;
import weir.sim.BoundEffort;
import weir.sim.BoundFigures;
import weir.sim.Dependencies;
import weir.sim.PolicyInfo;
import weir.sim.RunFailure;

/** Carries out single jobs of an experiment. Thread-safe. */
public final class Worker {
  /** The steps of a quick bound: for each slot and resource of a run, and at least. */
  private static final double BOUND_STEPS_EACH = 10;

  private static final double FEWEST_BOUND_STEPS = 1e8;

  private final PolicyCatalog catalog;
  private final Experiment experiment;
  private final Plan plan;
  private final RunSettings options;
  private final MemoryGate memory = new MemoryGate(Heap.room());
  private final Map<Integer, DoubleSupplier> underWay = new ConcurrentHashMap<>();
  private final Map<PolicyInfo, Dependencies> dependencies = new HashMap<>();
  final Suspects suspects;

  /** Takes the time limit for one call into a policy. */
  public Worker(PolicyCatalog catalog, Experiment experiment, Duration timeLimit) {
    this.catalog = catalog;
    this.experiment = experiment;
    plan = experiment.plan();
    options =
        RunSettings.DEFAULTS
            .withTimeLimit(timeLimit)
            .withDelays(plan.delays())
            .withPinned(experiment.policies())
            .withObservers(experiment.observers());
    experiment.policies().forEach(it -> dependencies.put(it, PolicyDependencies.of(List.of(it))));
    suspects = new Suspects(plan);
  }

  /** Runs a job on at most so many threads. Whatever goes wrong with it is its result. */
  public Delivery work(int job, int threads) throws InterruptedException {
    try {
      ScenarioModel scenario =
          experiment.scenarios().load(plan.variantOf(job)).withSeed(plan.seedOf(job));
      String policy = plan.batchOf(job).policy();
      return policy == null
          ? bound(job, scenario)
          : run(
              job,
              scenario,
              experiment.locate(PolicySpec.parse(policy), plan.variantOf(job)),
              threads);
    } catch (RunFailure e) {
      suspects.failed(job);
      return failed(job, String.valueOf(e.getMessage()));
    } catch (BrokenExtensionException | BadInputException e) {
      return failed(job, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return outOfMemory(job);
    } catch (RuntimeException e) {
      return failed(job, "Weir itself failed: " + e);
    } finally {
      underWay.remove(job);
    }
  }

  Map<Integer, Double> underWay() {
    Map<Integer, Double> shares = new HashMap<>();
    underWay.forEach((job, share) -> shares.put(job, share.getAsDouble()));
    return shares;
  }

  private Delivery run(int job, ScenarioModel scenario, PolicySpec policy, int threads)
      throws InterruptedException {
    Footprint size = Footprint.of(scenario);
    RunRecord result;
    Runner closed;
    RunSettings own =
        options
            .withThreads(threads)
            .withListener((slot, cost, backlog, in, out) -> suspects.slotDone(job));
    try (MemoryGate.Share unused = memory.take(size.run(plan.delays()));
        Runner run = Runner.start(catalog, scenario, policy, own)) {
      underWay.put(job, () -> (double) run.slot() / scenario.slots());
      try {
        run.advance(Long.MAX_VALUE);
      } catch (OutOfMemoryError full) {
        suspects.failed(job);
        throw full;
      }
      result = run.result();
      closed = run;
    }
    for (PolicyInfo used : result.history().get(0).code()) {
      String changes =
          dependencies
              .getOrDefault(used, Dependencies.NONE)
              .changesTo(PolicyDependencies.of(List.of(used)));
      if (!changes.isEmpty()) {
        return failed(
            job,
            "Policy '%s' must stay the same in all runs, but met a change in %s."
                .formatted(used.name(), changes));
      }
    }
    try (MemoryGate.Share unused = memory.take(size.bound())) {
      result = result.diagnosed();
    }
    return new Delivery(
        JobResult.of(job, StoredFigures.of(result, closed.warnings())),
        plan.isShowcase(job) ? RunDetails.of(result) : null);
  }

  private Delivery bound(int job, ScenarioModel scenario) throws InterruptedException {
    DoubleConsumer progress = share -> underWay.put(job, () -> share);
    double steps = Math.max(FEWEST_BOUND_STEPS, BOUND_STEPS_EACH * plan.variantOf(job).work());
    Bound bound;
    try (MemoryGate.Share unused = memory.take(Footprint.of(scenario).bound())) {
      bound =
          plan.bound() == BoundEffort.FULL
              ? Bound.of(scenario, progress)
              : Bound.within(scenario, steps, progress);
    }
    BoundFigures figures =
        new BoundFigures(
            bound.value().orElse(Double.NaN),
            bound.distance().orElse(Double.NaN),
            bound.relaxations());
    return new Delivery(JobResult.of(job, figures), null);
  }

  static Delivery outOfMemory(int job) {
    return failed(job, "Out of memory. Use fewer threads, or give Java more with -Xmx.");
  }

  static Delivery failed(int job, String why) {
    return new Delivery(JobResult.failed(job, why), null);
  }
}
