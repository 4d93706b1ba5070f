package weir.sim;

import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * One run, beside the bound for its seed.
 *
 * @param run empty if it failed
 * @param bound empty if it was left out or failed
 * @param failure why the run failed; else empty
 */
public record Sample(
    long seed, Optional<RunFigures> run, Optional<BoundFigures> bound, String failure) {
  /** The share of the arrivals by which the backlog may change under a gap. */
  private static final double BALANCED = 0.01;

  /** The run's own verdict, unless the bound proves that no policy can carry the load. */
  public Health health() {
    boolean carried = bound.map(BoundFigures::carried).orElse(true);
    return run.map(it -> carried ? it.health() : Health.OVERLOADED).orElse(Health.FAILED);
  }

  /** False where its backlog grows, or has to. */
  public boolean stable() {
    return run.filter(RunFigures::stable).isPresent() && health() != Health.OVERLOADED;
  }

  /** Why it has not settled, or else what biases its means; empty if all is well. */
  public String note() {
    String overruled = "OVERLOADED: No policy can carry the load of the measured slots.";
    return run.map(it -> health() == it.health() ? it.note() : overruled).orElse(failure);
  }

  /** What its measured slots do not show, such as an overload ahead; or empty. */
  public String warning() {
    return run.map(RunFigures::warning).orElse("");
  }

  /** One of the run's figures; NaN if it failed. */
  public double figure(ToDoubleFunction<RunFigures> figure) {
    return run.map(figure::applyAsDouble).orElse(Double.NaN);
  }

  /** The bound on cost per slot; NaN where there is none. */
  public double leastCost() {
    return bound.map(BoundFigures::cost).orElse(Double.NaN);
  }

  /** The cost above the bound, as a share of the bound; NaN where {@link #whyNoGap} says why. */
  public double gap() {
    return whyNoGap().isEmpty() ? figure(RunFigures::cost) / leastCost() - 1 : Double.NaN;
  }

  /** A clause such as "the bound is 0"; empty where there is a gap. */
  public String whyNoGap() {
    if (run.isEmpty()) {
      return "a run failed";
    }
    if (bound.isEmpty()) {
      return "the bound was not computed";
    }
    if (!bound.get().carried()) {
      return "the load cannot be carried, so there is no bound";
    }
    if (health() == Health.DRAINING) {
      return "queues that are still draining cost more than they will in the long run";
    }
    if (health() != Health.SETTLED) {
      return "queues that are still filling put work off, which can cost less than the bound";
    }
    if (Math.abs(run.get().figure("excess")) > BALANCED) {
      return "the queues do not end where they began, so the work done is not the work that came;"
          + " measure more slots, or whole cycles of the traffic";
    }
    return leastCost() > 0 ? "" : "the bound is 0";
  }
}
