package weir.engine.experiment;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.Slot;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Planner;
import weir.engine.experiment.plan.Request;
import weir.engine.experiment.plan.Shard;
import weir.engine.experiment.plan.Variation;
import weir.engine.experiment.result.MemoryStore;
import weir.engine.experiment.result.Store;
import weir.engine.experiment.summary.Summary;
import weir.model.document.ScenarioDocument;
import weir.sim.BoundEffort;
import weir.toolkit.MultiplierPolicy;
import weir.toolkit.Rules;

/** Small experiments on two VMs, with policies that are quick to settle, or to fail. */
public final class Lab {
  private static final Parameter<Double> EPSILON = Parameter.real("epsilon", 1, "").above(0);

  public final PolicyCatalog catalog = new PolicyCatalog();

  /** Counts the runs that were started. */
  public final AtomicInteger runs = new AtomicInteger();

  /** The seed on which the policy "brittle" throws. */
  public volatile long fatalSeed = 2;

  public ScenarioDocument scenario =
      ScenarioDocument.open("paper")
          .with("topology.mesh=2")
          .with("services.*.rate=1")
          .with("slots=600");
  public int seeds = 3;
  public BoundEffort bound = BoundEffort.NONE;
  public boolean delays;

  public Lab() {
    offer("tuned", 1, List.of(EPSILON), setup -> pressure(setup, setup.get(EPSILON)));
    offer("fixed", 2, List.of(), setup -> pressure(setup, 2));
    offer("idle", 0, List.of(), setup -> (slot, decision) -> {});
    offer(
        "brittle",
        0,
        List.of(),
        setup ->
            setup.seed() != fatalSeed
                ? pressure(setup, 3)
                : (slot, decision) -> {
                  throw new AssertionError("broke");
                });
  }

  /**
   * Plans the words of a command: those with an equals sign and no colon vary, the rest are
   * policies.
   */
  public Experiment plan(String... words) throws InterruptedException {
    Predicate<String> varies = word -> word.matches("[^:]*=.*");
    return Planner.plan(
        catalog,
        new Request(
            scenario,
            Stream.of(words).filter(varies.negate()).map(PolicySpec::parse).toList(),
            Stream.of(words).filter(varies).map(Variation::parse).toList(),
            seeds,
            bound,
            delays));
  }

  public Summary compare(String... words) throws InterruptedException {
    Experiment experiment = plan(words);
    Store store = new MemoryStore();
    run(experiment, store);
    return new Summary(experiment.plan(), store, null, List.of());
  }

  Jobs run(Experiment experiment, Store store) throws InterruptedException {
    Jobs jobs = new Jobs(experiment.plan(), Shard.WHOLE, store);
    jobs.run(workers(experiment, 2), store::add);
    return jobs;
  }

  public Workers workers(Experiment experiment, int threads) {
    return new LocalWorkers(new Worker(catalog, experiment, Duration.ofMinutes(1)), threads);
  }

  void offer(
      String name, int lineup, List<Parameter<?>> parameters, Function<Setup, Policy> maker) {
    PolicyProvider provider =
        new PolicyProvider() {
          @Override
          public List<Parameter<?>> parameters() {
            return parameters;
          }

          @Override
          public Policy create(Setup setup) {
            runs.incrementAndGet();
            return maker.apply(setup);
          }
        };
    catalog.add(provider, Map.of("weir.policy.name", name, "weir.policy.lineup", lineup));
  }

  private static Policy pressure(Setup setup, double epsilon) {
    return new MultiplierPolicy(setup.network(), Rules.of(1, true), epsilon) {
      @Override
      public double multiplier(Slot slot, int queue) {
        return epsilon * slot.backlog(queue);
      }
    };
  }
}
