package weir.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import weir.command.Console;
import weir.reproduce.claim.Judge;
import weir.sim.BoundEffort;
import weir.sim.ComparisonBuilder;
import weir.sim.Scenario;
import weir.sim.Weir;

/**
 * One point or sweep behind a figure: a {@code compare} of the three algorithms on {@code paper}.
 *
 * @param name that of its results folder
 * @param stretch how many times the usual length its runs have
 * @param settings as for {@code --set}
 * @param sweeps as for {@code --vary}: one, or none
 */
record Study(
    String name, int stretch, BoundEffort bound, List<String> settings, List<String> sweeps) {
  private static final double MEAN_PRICE = 0.55;

  static final Study DEFAULTS = new Study("defaults", 1, BoundEffort.QUICK, List.of(), List.of());

  /** Queues fill to a level that grows as 1/ε, so these runs are longer. */
  static final Study EPSILON = sweep("epsilon", 3, "policy.epsilon=0.02,0.05,0.1,0.2,0.5");

  static final Study PERIOD = sweep("period", 1, "policy.period=1,2,5,10,20,50");

  /** Smaller networks have too few processors for the higher rate. */
  private static final String SIZES = "topology.mesh=7,10,15,20";

  static final Study SIZE_AT_14 = sweep("size-at-14", 1, SIZES);
  static final Study SIZE_AT_28 =
      new Study("size-at-28", 1, BoundEffort.NONE, List.of("services.*.rate=14"), List.of(SIZES));

  /** How far prices reach to each side of their mean: the paper's variances, 3.3e-5 to 8.3e-2. */
  static final List<Double> SPREADS = List.of(0.01, 0.2, 0.3, 0.4, 0.5);

  private static Study sweep(String name, int stretch, String sweep) {
    return new Study(name, stretch, BoundEffort.NONE, List.of(), List.of(sweep));
  }

  /** The prices of VMs and of links change together, which one {@code --vary} cannot say. */
  static Study prices(double spread) {
    String uniform =
        "{\"uniform\":[%s,%s]}"
            .formatted(Judge.fixed(MEAN_PRICE - spread, 2), Judge.fixed(MEAN_PRICE + spread, 2));
    List<String> settings = List.of("vms.price=" + uniform, "links.price=" + uniform);
    return new Study("price-spread-" + spread, 1, BoundEffort.NONE, settings, List.of());
  }

  static List<Study> all() {
    List<Study> all = new ArrayList<>(List.of(DEFAULTS, EPSILON));
    SPREADS.forEach(spread -> all.add(prices(spread)));
    all.addAll(List.of(SIZE_AT_14, SIZE_AT_28, PERIOD));
    return all;
  }

  boolean variesSize() {
    return sweeps.contains(SIZES);
  }

  ComparisonBuilder comparison(Weir weir, long slots, int seeds) {
    Scenario scenario = weir.scenario("paper").set("slots=" + slots * stretch);
    for (String setting : settings) {
      scenario = scenario.set(setting);
    }
    ComparisonBuilder builder = weir.newComparison(scenario).seeds(seeds).bound(bound);
    sweeps.forEach(builder::vary);
    return builder.policies(policies().toArray(String[]::new));
  }

  /** The command that asks for the same. */
  String command(long slots, int seeds) {
    List<String> words = new ArrayList<>(List.of("weir", "compare", "paper"));
    words.addAll(policies());
    words.addAll(
        List.of("--slots", Long.toString(slots * stretch), "--seeds", Integer.toString(seeds)));
    settings.forEach(setting -> words.addAll(List.of("--set", setting)));
    sweeps.forEach(sweep -> words.addAll(List.of("--vary", sweep)));
    if (bound == BoundEffort.NONE) {
      words.add("--no-bound");
    }
    return Console.quote(words);
  }

  private static List<String> policies() {
    return Stream.of(Algorithm.values()).map(Algorithm::policy).toList();
  }
}
