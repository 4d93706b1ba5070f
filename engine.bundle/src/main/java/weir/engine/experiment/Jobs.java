package weir.engine.experiment;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Shard;
import weir.engine.experiment.result.Delivery;
import weir.engine.experiment.result.Results;
import weir.engine.experiment.summary.Summary;
import weir.sim.Comparison;

/** The jobs of a shard, of which those without a result are still to be done. */
public final class Jobs {
  private final Plan plan;
  private final Results results;
  private final List<Integer> jobs;
  private final List<Integer> pending;
  private final double allWork;
  private final DoubleAdder doneWork = new DoubleAdder();
  private final AtomicInteger done = new AtomicInteger();
  private volatile Supplier<Map<Integer, Double>> underWay = Map::of;

  public Jobs(Plan plan, Shard shard, Results results) {
    this.plan = plan;
    this.results = results;
    jobs = IntStream.range(0, plan.jobs()).filter(shard::holds).boxed().toList();
    pending = jobs.stream().filter(job -> !results.isDone(job)).toList();
    allWork = pending.stream().mapToDouble(plan::workOf).sum();
    done.set(jobs.size() - pending.size());
  }

  /** Returns once each job has a result or a failure. An interrupt keeps those that have ended. */
  public void run(Workers workers, Consumer<Delivery> store) throws InterruptedException {
    if (!pending.isEmpty()) {
      underWay = workers::underWay;
      workers.run(pending, store.andThen(this::count));
    }
  }

  private void count(Delivery delivery) {
    doneWork.add(plan.workOf(delivery.result().job()));
    done.incrementAndGet();
  }

  public int count() {
    return jobs.size();
  }

  /** How many have ended, now or earlier. */
  public int done() {
    return done.get();
  }

  public List<Comparison.Failure> failures() {
    return jobs.stream()
        .flatMap(job -> results.find(job).flatMap(it -> Summary.failure(plan, it)).stream())
        .toList();
  }

  /** The share of the pending work that is done, from any thread. Large jobs count for more. */
  public double progress() {
    double work = doneWork.sum();
    for (Map.Entry<Integer, Double> job : underWay.get().entrySet()) {
      work += plan.workOf(job.getKey()) * job.getValue();
    }
    return allWork == 0 ? 1 : Math.min(1, work / allWork);
  }
}
