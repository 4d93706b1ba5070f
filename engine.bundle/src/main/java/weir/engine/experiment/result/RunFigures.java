package weir.engine.experiment.result;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.engine.run.RunRecord;
import weir.engine.sim.Usage;
import weir.sim.Delays;
import weir.sim.Health;

/**
 * What is kept of every run: means per slot after the warm-up, and totals.
 *
 * @param delay NaN where nothing completes
 * @param excess the share of the measured arrivals by which the backlog rose; negative if it fell
 * @param processingLoad of all VMs together, like {@code routingLoad} of all links
 * @param verdict its health, in sentences
 * @param bias the sentence of a settled run's verdict that says what biases its means; else empty
 * @param services empty unless delays were asked for
 * @param unsettledServices those of several service types that have not settled; null from Weir
 *     1.0, which did not judge them
 * @param warning what the measured slots do not show, or empty; null from Weir 1.0
 */
public record RunFigures(
    double cost,
    double backlog,
    double delay,
    double throughput,
    double excess,
    double arrived,
    double completed,
    double queued,
    double processingCost,
    double routingCost,
    double installationCost,
    double processingLoad,
    double routingLoad,
    boolean stable,
    Health health,
    String verdict,
    String bias,
    List<ServiceDelays> services,
    @Nullable List<String> unsettledServices,
    @Nullable String warning) {

  /**
   * One service type's delays, in slots; NaN where none completed.
   *
   * @param late the share that missed the deadline; NaN without one
   * @param leftOut the share that is still queued, and so in no percentile; NaN from Weir 1.0
   * @param exact false if the queues grew too long for exact percentiles
   */
  public record ServiceDelays(
      String name,
      double mean,
      double p50,
      double p95,
      double p99,
      double late,
      Double leftOut,
      boolean exact) {
    public ServiceDelays {
      leftOut = Objects.requireNonNullElse(leftOut, Double.NaN);
    }
  }

  /** Whether Weir 1.0 stored these, which knew less of what makes a run doubtful. */
  public boolean isFromFirstRelease() {
    return unsettledServices == null;
  }

  public static RunFigures of(RunRecord run) {
    return new RunFigures(
        run.cost(),
        run.backlog(),
        run.delay().orElse(Double.NaN),
        run.throughput(),
        run.means().arrivals() > 0 ? 1 - run.throughput() / run.means().arrivals() : 0,
        run.arrived(),
        run.completed(),
        run.queued(),
        run.usage().processingCost(),
        run.usage().routingCost(),
        run.usage().installationCost(),
        load(run.usage().vms()),
        load(run.usage().links()),
        run.stable(),
        run.verdict().health(),
        run.verdict().words(),
        run.verdict().settled() ? run.verdict().advice() : "",
        run.delays().stream().map(RunFigures::service).toList(),
        run.verdict().services(),
        run.verdict().warning());
  }

  private static double load(List<Usage.Resource> resources) {
    return resources.stream().mapToDouble(Usage.Resource::load).sum();
  }

  private static ServiceDelays service(Delays delays) {
    return new ServiceDelays(
        delays.service(),
        delays.mean(),
        delays.p50(),
        delays.p95(),
        delays.p99(),
        delays.lateShare().orElse(Double.NaN),
        delays.leftOut(),
        delays.exact());
  }
}
