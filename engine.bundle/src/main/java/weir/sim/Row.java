package weir.sim;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import weir.model.document.SettingValues;

/**
 * One policy under one combination, over all seeds. Estimates leave out the runs that failed.
 *
 * @param policy what results call it: without the varied parameters, and with its adapter
 * @param spec the policy as it ran, with the varied parameters
 * @param vary the value of each varied path
 * @param ignored the varied paths that name a parameter which this policy lacks
 * @param variant its scenario. Rows of one variant met the same traffic
 * @param samples one for each seed
 */
public record Row(
    String policy,
    String spec,
    Map<String, String> vary,
    List<String> ignored,
    Variant variant,
    List<Sample> samples) {
  private static final String POLICY = "policy.";

  /** The policy with the varied parameters that it has: {@code dual (epsilon=0.1)}. */
  public String name() {
    Map<String, String> own = parameters();
    return own.isEmpty() ? policy() : policy() + " (" + SettingValues.describe(own) + ")";
  }

  /** The policy with all varied settings: {@code dual, topology.mesh=7}. */
  public String label() {
    return policy + (vary.isEmpty() ? "" : ", " + SettingValues.describe(vary));
  }

  /** The values of the varied parameters that its policy has, by their keys. */
  public Map<String, String> parameters() {
    Map<String, String> own = new LinkedHashMap<>();
    vary.forEach(
        (path, value) -> {
          if (path.startsWith(POLICY) && !ignored.contains(path)) {
            own.put(path.substring(POLICY.length()), value);
          }
        });
    return own;
  }

  /** Per slot. */
  public Estimate cost() {
    return estimate(RunFigures::cost);
  }

  /** In services. */
  public Estimate backlog() {
    return estimate(RunFigures::backlog);
  }

  /** In slots; it does not exist if nothing completed in some run. */
  public Estimate delay() {
    return estimate(RunFigures::delay);
  }

  /** In services per slot. */
  public Estimate throughput() {
    return estimate(RunFigures::throughput);
  }

  /** The figures of its runs that did not fail, by seed. */
  public List<RunFigures> figures() {
    return samples.stream().flatMap(sample -> sample.run().stream()).toList();
  }

  /** A figure by its {@link RunFigures#figures name}. */
  public Estimate estimate(String figure) {
    return estimate(run -> run.figure(figure));
  }

  /** Anything that can be worked out from a run's figures. */
  public Estimate estimate(ToDoubleFunction<RunFigures> figure) {
    return Estimate.of(figures().stream().mapToDouble(figure).toArray());
  }

  /** The bound on cost per slot, over the same seeds. */
  public Estimate bound() {
    return Estimate.of(samples.stream().mapToDouble(Sample::leastCost).toArray());
  }

  /** The cost above the bound, as a share of it. It exists only if every seed has a gap. */
  public Estimate gap() {
    return Estimate.of(samples.stream().mapToDouble(Sample::gap).toArray());
  }

  /** A clause that says why there is no gap; empty where there is one. */
  public String whyNoGap() {
    return Stream.concat(Stream.of(worst()), samples.stream())
        .map(Sample::whyNoGap)
        .filter(why -> !why.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The names of the service types whose delays were measured. */
  public List<String> services() {
    return figures().stream()
        .limit(1)
        .flatMap(run -> run.delays().stream())
        .map(Delays::service)
        .toList();
  }

  /** A figure of the service type at a place in {@link #services}. */
  public Estimate estimate(int service, ToDoubleFunction<Delays> figure) {
    return estimate(run -> figure.applyAsDouble(run.delays().get(service)));
  }

  /** Whether all its runs are. */
  public boolean stable() {
    return samples.stream().allMatch(Sample::stable);
  }

  /** That of its worst run. */
  public Health health() {
    return worst().health();
  }

  /** Its health in words that say on how many seeds: {@code OVERLOADED (2 of 5 seeds)}. */
  public String state() {
    String heading = health().heading();
    long count = samples.stream().filter(it -> it.health().heading().equals(heading)).count();
    String share = " (" + count + " of " + samples.size() + " seeds)";
    return heading + (count < samples.size() ? share : "");
  }

  /** The first of its runs with the worst health, and among those with a note. */
  public Sample worst() {
    return Collections.max(
        samples, Comparator.comparing(Sample::health).thenComparing(it -> !it.note().isEmpty()));
  }

  /** The first of its runs with a warning. */
  public Optional<Sample> warned() {
    return samples.stream().filter(sample -> !sample.warning().isEmpty()).findFirst();
  }

  /** The service types that have not settled on some seed. */
  public List<String> unsettledServices() {
    return figures().stream().flatMap(run -> run.unsettledServices().stream()).distinct().toList();
  }

  /** Whether it has several runs, and no figure tells them apart. */
  public boolean seedsChangeNothing() {
    return Stream.of(cost(), backlog(), throughput()).allMatch(Estimate::isConstant);
  }

  /** How many runs the estimates rest on. */
  public int runs() {
    return figures().size();
  }
}
