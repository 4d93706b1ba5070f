package weir.engine.experiment;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Shard;
import weir.engine.experiment.result.Delivery;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.result.Store;
import weir.model.guard.Watchdog;

/** Has the jobs of a shard done that a store does not hold yet. */
public final class Sweep {
  private final Plan plan;
  private final Store store;
  private final Workers workers;
  private final List<Integer> jobs;
  private final List<Integer> pending;
  private final double allWork;
  private final DoubleAdder doneWork = new DoubleAdder();
  private final AtomicInteger done = new AtomicInteger();

  public Sweep(Plan plan, Shard shard, Store store, Workers workers) {
    this.plan = plan;
    this.store = store;
    this.workers = workers;
    jobs = IntStream.range(0, plan.jobs()).filter(shard::holds).boxed().toList();
    pending = jobs.stream().filter(job -> !store.isDone(job)).toList();
    allWork = pending.stream().mapToDouble(plan::workOf).sum();
    done.set(jobs.size() - pending.size());
  }

  /** A whole experiment on all the cores of this process. */
  public static Sweep local(PolicyCatalog catalog, Experiment experiment, Store store) {
    Worker worker = new Worker(catalog, experiment, Watchdog.DEFAULT_LIMIT);
    int cores = Runtime.getRuntime().availableProcessors();
    return new Sweep(experiment.plan(), Shard.WHOLE, store, new LocalWorkers(worker, cores));
  }

  /** Returns once each job has a result or a failure. An interrupt keeps those that have ended. */
  public void run() throws InterruptedException {
    if (!pending.isEmpty()) {
      workers.run(pending, this::keep);
    }
  }

  /** How many jobs the shard has. */
  public int jobs() {
    return jobs.size();
  }

  /** How many of them have ended, now or earlier. */
  public int done() {
    return done.get();
  }

  /** Those of them that have failed. */
  public List<JobResult> failures() {
    return jobs.stream()
        .flatMap(job -> store.find(job).stream())
        .filter(result -> !result.succeeded())
        .toList();
  }

  /** The share of the pending work that is done, from any thread. Large jobs count for more. */
  public double progress() {
    double work = doneWork.sum();
    for (Map.Entry<Integer, Double> job : workers.underWay().entrySet()) {
      work += plan.workOf(job.getKey()) * job.getValue();
    }
    return allWork == 0 ? 1 : Math.min(1, work / allWork);
  }

  private void keep(Delivery delivery) {
    store.add(delivery);
    doneWork.add(plan.workOf(delivery.result().job()));
    done.incrementAndGet();
  }
}
