package weir.engine.experiment.result;

import com.google.gson.annotations.SerializedName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.engine.run.RunRecord;
import weir.engine.sim.Usage;
import weir.sim.Delays;
import weir.sim.Health;
import weir.sim.RunFigures;

/**
 * What is kept of every run: means per slot after the warm-up, and totals.
 *
 * @param delay NaN where nothing completes
 * @param excess the share of the measured arrivals by which the backlog rose; negative if it fell
 * @param processingLoad of all VMs together, like {@code routingLoad} of all links
 * @param verdict its health, in sentences
 * @param bias the sentence of a settled run's verdict that says what biases its means; else empty
 * @param services empty unless delays were asked for
 * @param storedUnsettled those of several service types that have not settled; null from Weir 1.0,
 *     which did not judge them
 * @param storedWarning what the measured slots do not show, or empty; null from Weir 1.0
 * @param faults sentences on observers whose figures are left out, and on plug-ins that could not
 *     be closed
 */
public record StoredFigures(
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
    @SerializedName("unsettledServices") @Nullable List<String> storedUnsettled,
    @SerializedName("warning") @Nullable String storedWarning,
    Map<String, Double> observed,
    List<String> faults)
    implements RunFigures {
  public StoredFigures {
    // Weir 1.0 stored neither.
    observed = Objects.requireNonNullElse(observed, Map.of());
    faults = Objects.requireNonNullElse(faults, List.of());
  }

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

    private Delays delays() {
      OptionalDouble share = Double.isNaN(late) ? OptionalDouble.empty() : OptionalDouble.of(late);
      return new Delays(
          name, Double.NaN, mean, p50, p95, p99, share, Double.NaN, Double.NaN, leftOut, exact);
    }
  }

  /** Whether Weir 1.0 stored these, which knew less of what makes a run doubtful. */
  public boolean isFromFirstRelease() {
    return storedUnsettled == null;
  }

  @Override
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("cost", cost);
    figures.put("backlog", backlog);
    figures.put("delay", delay);
    figures.put("throughput", throughput);
    figures.put("arrived", arrived);
    figures.put("completed", completed);
    figures.put("queued", queued);
    figures.put("processing_cost", processingCost);
    figures.put("routing_cost", routingCost);
    figures.put("installation_cost", installationCost);
    figures.put("processing_load", processingLoad);
    figures.put("routing_load", routingLoad);
    figures.put("excess", excess);
    figures.putAll(observed);
    return figures;
  }

  @Override
  public List<Delays> delays() {
    return services.stream().map(ServiceDelays::delays).toList();
  }

  @Override
  public String note() {
    return health == Health.SETTLED ? bias : verdict;
  }

  @Override
  public String warning() {
    return Objects.requireNonNullElse(storedWarning, "");
  }

  @Override
  public List<String> unsettledServices() {
    return Objects.requireNonNullElse(storedUnsettled, List.of());
  }

  public static StoredFigures of(RunRecord run) {
    return of(run, List.of());
  }

  /** The same, with the warnings that closing the run has added. */
  public static StoredFigures of(RunRecord run, List<String> later) {
    return new StoredFigures(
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
        run.delays().stream().map(StoredFigures::service).toList(),
        run.verdict().services(),
        run.verdict().warning(),
        run.figures(),
        Stream.concat(run.warnings().stream(), later.stream()).distinct().toList());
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
