package weir.engine.experiment.summary;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import weir.engine.experiment.result.BoundFigures;
import weir.engine.experiment.result.RunFigures;
import weir.sim.Health;

/**
 * One run, beside the bound for its seed.
 *
 * @param run null if it failed
 * @param bound null if it was left out or failed
 * @param failure why the run failed; else empty
 */
public record Sample(
    long seed, @Nullable RunFigures run, @Nullable BoundFigures bound, String failure) {
  /** The share of the arrivals by which the backlog may change under a gap. */
  private static final double BALANCED = 0.01;

  /** The run's own verdict, unless the bound proves that no policy can carry the load. */
  public Health health() {
    if (run == null) {
      return Health.FAILED;
    }
    return bound != null && !bound.carried() ? Health.OVERLOADED : run.health();
  }

  /** False where its backlog grows, or has to. */
  public boolean stable() {
    return run != null && run.stable() && health() != Health.OVERLOADED;
  }

  /** Why it has not settled, or else what biases its means; empty if all is well. */
  public String note() {
    if (run == null) {
      return failure;
    }
    if (health() != run.health()) {
      return "OVERLOADED: No policy can carry the load of the measured slots.";
    }
    return run.health() == Health.SETTLED ? run.bias() : run.verdict();
  }

  /** What its measured slots do not show, such as an overload ahead; or empty. */
  public String warning() {
    return run == null ? "" : Objects.requireNonNullElse(run.warning(), "");
  }

  /** One of the run's figures; NaN if it failed. */
  public double figure(ToDoubleFunction<RunFigures> figure) {
    return run == null ? Double.NaN : figure.applyAsDouble(run);
  }

  /** The bound on cost per slot; NaN where there is none. */
  public double leastCost() {
    return bound == null ? Double.NaN : bound.cost();
  }

  /** The cost above the bound, as a share of the bound; NaN where {@link #whyNoGap} says why. */
  public double gap() {
    return whyNoGap().isEmpty() ? figure(RunFigures::cost) / leastCost() - 1 : Double.NaN;
  }

  /** A clause such as "the bound is 0"; empty where there is a gap. */
  public String whyNoGap() {
    if (run == null) {
      return "a run failed";
    }
    if (bound == null) {
      return "the bound was not computed";
    }
    if (!bound.carried()) {
      return "the load cannot be carried, so there is no bound";
    }
    if (run.health() == Health.DRAINING) {
      return "queues that are still draining cost more than they will in the long run";
    }
    if (run.health() != Health.SETTLED) {
      return "queues that are still filling put work off, which can cost less than the bound";
    }
    if (Math.abs(run.excess()) > BALANCED) {
      return "the queues do not end where they began, so the work done is not the work that came;"
          + " measure more slots, or whole cycles of the traffic";
    }
    return bound.cost() > 0 ? "" : "the bound is 0";
  }
}
