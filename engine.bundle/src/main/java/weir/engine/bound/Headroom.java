package weir.engine.bound;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import weir.engine.bound.flow.Budget;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.flow.ShortestPaths;
import weir.engine.bound.solve.Bracket;
import weir.engine.bound.solve.HeadroomSearch;
import weir.engine.bound.supply.Window;
import weir.model.scenario.Event;
import weir.model.scenario.ScenarioModel;

/**
 * The largest factor on all arrivals that a network can carry, with the mean arrivals and
 * capacities of its measured slots. Both ends are proved, and they are equal unless the search ran
 * out of steps; {@code high} is then nearly always the closer one. They are infinite where nothing
 * arrives, and 0 where some traffic can never finish.
 *
 * @param low a factor that can be carried
 * @param high a factor above which none can be carried
 * @param bottleneck what proves {@code high}
 */
public record Headroom(double low, double high, Bottleneck bottleneck) {
  private static final double STEPS = 1e9;
  private static final double SCREEN_STEPS = 3e7;
  private static final double GOAL = 1e-4;
  private static final MathContext DIGITS = new MathContext(9);

  /** Works out the headroom: exactly, unless the network is very large. */
  public static Headroom of(ScenarioModel scenario) throws InterruptedException {
    return of(scenario, share -> {});
  }

  /** The same, reporting the share of the work that is done. */
  public static Headroom of(ScenarioModel scenario, DoubleConsumer progress)
      throws InterruptedException {
    return find(
        scenario,
        search -> {
          // The first few steps find the scale for the linear program.
          search.narrow(Budget.part(STEPS, 0, 0.001, GOAL, progress), bracket -> false);
          search.close();
          search.narrow(Budget.part(STEPS, 0.001, 1, GOAL, progress), bracket -> false);
        });
  }

  /**
   * A cheap answer to whether the load is too high. It takes few steps and no linear program, and
   * stops once the load fits, so its ends may be far apart.
   */
  public static Headroom screen(ScenarioModel scenario) throws InterruptedException {
    Predicate<Bracket> fits = bracket -> bracket.low() > 1;
    return find(scenario, search -> search.narrow(new Budget(SCREEN_STEPS, GOAL, s -> {}), fits));
  }

  /**
   * The scenario with all of its events in force from the start, if any falls in the measured
   * slots. Its headroom shows a lasting overload that the mean over those slots hides.
   */
  public static Optional<ScenarioModel> afterEvents(ScenarioModel scenario) {
    boolean changes =
        scenario.events().stream()
            .anyMatch(event -> event.slot() > scenario.warmup() && event.slot() < scenario.slots());
    return changes ? Optional.of(stateAt(scenario, scenario.slots() - 1)) : Optional.empty();
  }

  /** The scenario with the events up to a slot in force from the start, and no others. */
  public static ScenarioModel stateAt(ScenarioModel scenario, long slot) {
    return new ScenarioModel(
        scenario.name(),
        scenario.seed(),
        scenario.slots(),
        scenario.warmup(),
        scenario.vms(),
        scenario.links(),
        scenario.vnfs(),
        scenario.services(),
        scenario.events().stream()
            .filter(event -> event.slot() <= slot)
            .map(event -> new Event(0, event.change()))
            .toList());
  }

  /** Whether it is proved that no policy can carry the load. */
  public boolean isOverloaded() {
    return high < 1;
  }

  @FunctionalInterface
  private interface Effort {
    void spendOn(HeadroomSearch search) throws InterruptedException;
  }

  private static Headroom find(ScenarioModel scenario, Effort effort) throws InterruptedException {
    FlowGraph graph = new FlowGraph(new Window(scenario));
    if (graph.totalArrivals() == 0) {
      return new Headroom(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Bottleneck.NONE);
    }
    ShortestPaths paths = HeadroomSearch.widePaths(graph);
    Optional<Bottleneck> deadEnd = Bottleneck.deadEnd(graph, paths);
    if (deadEnd.isPresent()) {
      return new Headroom(0, 0, deadEnd.get());
    }
    HeadroomSearch search = new HeadroomSearch(graph, paths);
    effort.spendOn(search);
    Bracket bracket = search.bracket();
    double high = rounded(bracket.high());
    double low = bracket.distance() <= Budget.EXACT ? high : rounded(bracket.low());
    return new Headroom(low, high, Bottleneck.of(scenario, bracket.limits()));
  }

  /** Drops the digits that are rounding noise, so that a load that just fits has headroom 1. */
  private static double rounded(double factor) {
    return Double.isFinite(factor) ? new BigDecimal(factor, DIGITS).doubleValue() : factor;
  }
}
