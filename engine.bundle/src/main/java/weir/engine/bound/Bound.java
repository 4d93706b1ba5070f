package weir.engine.bound;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import weir.api.BadInputException;
import weir.api.Network;
import weir.engine.bound.flow.Budget;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.flow.Layers;
import weir.engine.bound.flow.ShortestPaths;
import weir.engine.bound.solve.Bracket;
import weir.engine.bound.solve.Certificate;
import weir.engine.bound.solve.CostSearch;
import weir.engine.bound.solve.HeadroomSearch;
import weir.engine.bound.supply.Window;
import weir.model.scenario.ScenarioModel;

/**
 * A certified lower bound on the expected cost per measured slot: the Lagrange dual of the relaxed
 * problem, in which queues need only balance on average. It is for the scenario's own seed, and for
 * its slots from the warm-up to the end. Immutable, and the same on every machine.
 *
 * <p>It holds for any run whose queues end where they began. For any run at all,
 *
 * <pre>expected cost ≥ value − Σ multiplier × expected growth of the queue per slot</pre>
 */
public final class Bound {
  private static final double STEPS = 3e9;
  private static final double STEPS_FOR_PROGRAM = 1e8;
  private static final double GOAL = 3e-3;

  private final Layers layers;
  private final OptionalDouble value;
  private final OptionalDouble feasibleCost;
  private final double[] multipliers;
  private final List<String> relaxations;

  private Bound(FlowGraph graph, OptionalDouble value) {
    layers = graph.layers();
    this.value = value;
    feasibleCost = value;
    multipliers = new double[graph.sink()];
    relaxations = Relaxations.of(graph.window().scenario(), false);
  }

  private Bound(FlowGraph graph, Certificate certificate) {
    layers = graph.layers();
    value = OptionalDouble.of(certificate.dual());
    feasibleCost = DoubleStream.of(certificate.feasible()).filter(Double::isFinite).findAny();
    multipliers = certificate.multipliers();
    relaxations = Relaxations.of(graph.window().scenario(), certificate.isRounded());
  }

  /** Why a scenario has no bound, if so. The other methods refuse it with this sentence. */
  public static Optional<String> unsupported(ScenarioModel scenario) {
    return Relaxations.priceModels(scenario).stream()
        .filter(model -> model.outcomes().isEmpty())
        .findFirst()
        .map(
            model ->
                "There is no bound, since the model '"
                    + model.name()
                    + "' does not state the outcomes of its prices.");
  }

  /** Works out the bound. The work is limited, and {@link #distance} says how close it came. */
  public static Bound of(ScenarioModel scenario) throws InterruptedException {
    return of(scenario, share -> {});
  }

  /** The same, reporting the share of the work that is done. */
  public static Bound of(ScenarioModel scenario, DoubleConsumer progress)
      throws InterruptedException {
    return within(scenario, STEPS, progress);
  }

  /** The same, for a scenario whose headroom is known, so that the two agree on an overload. */
  public static Bound of(ScenarioModel scenario, Headroom headroom, DoubleConsumer progress)
      throws InterruptedException {
    return headroom.isOverloaded()
        ? new Bound(new FlowGraph(new Window(scenario)), OptionalDouble.empty())
        : of(scenario, progress);
  }

  /**
   * The same with at most about so many steps, of which 10⁸ take roughly a second. It uses fewer
   * once it is close. Whatever the number, the bound is valid.
   */
  public static Bound within(ScenarioModel scenario, double maxSteps, DoubleConsumer progress)
      throws InterruptedException {
    Optional<String> obstacle = unsupported(scenario);
    if (obstacle.isPresent()) {
      throw new BadInputException(BadInputException.Code.UNSUPPORTED, "", obstacle.get());
    }
    FlowGraph graph = new FlowGraph(new Window(scenario));
    if (graph.totalArrivals() == 0) {
      return new Bound(graph, OptionalDouble.of(0));
    }
    ShortestPaths paths = HeadroomSearch.widePaths(graph);
    if (Bottleneck.deadEnd(graph, paths).isPresent()) {
      return new Bound(graph, OptionalDouble.empty());
    }
    double steps = Budget.stepsFor(graph, maxSteps);
    HeadroomSearch room = new HeadroomSearch(graph, paths);
    room.narrow(Budget.part(steps, 0, 0.2, GOAL, progress), Bound::isDecided);
    if (!isDecided(room.bracket()) && maxSteps >= STEPS_FOR_PROGRAM) {
      room.close();
    }
    if (room.bracket().isOverloaded()) {
      return new Bound(graph, OptionalDouble.empty());
    }
    CostSearch search = new CostSearch(graph, room);
    search.narrow(Budget.part(steps, 0.2, 0.9, GOAL, progress));
    search.fit(Budget.part(steps, 0.9, 1, GOAL, progress));
    return new Bound(graph, search.certificate());
  }

  /** The bound, as a cost per slot; empty where it is proved that the load cannot be carried. */
  public OptionalDouble value() {
    return value;
  }

  /**
   * The cost of a solution of the relaxed problem, whose optimum therefore lies between the value
   * and this. Empty where none was found.
   */
  public OptionalDouble feasibleCost() {
    return feasibleCost;
  }

  /** How far the value may be from converged, as a share of the feasible cost. */
  public OptionalDouble distance() {
    return feasibleCost.stream().map(c -> c > 0 ? 1 - value.orElseThrow() / c : 0).findAny();
  }

  /** What the bound leaves out of this scenario, in whole sentences. */
  public List<String> relaxations() {
    return relaxations;
  }

  /**
   * The Lagrange multiplier of each queue of the scenario's network: what finishing one more
   * request there would cost. A request in flight counts for the queue that it is on its way to.
   * All are 0 without a value.
   */
  public double[] multipliers(Network network) {
    double[] byQueue = new double[network.queues()];
    for (int queue = 0; queue < byQueue.length; queue++) {
      int stage = network.stageOf(queue);
      int service = network.serviceOf(stage);
      int position = stage - network.firstStage(service);
      int vm = network.vmOf(network.nodeOf(queue));
      byQueue[queue] = multipliers[layers.queue(service, position, vm, network.isOutput(queue))];
    }
    return byQueue;
  }

  /** Whether the load cannot fit, or fits with room to spare, which a feasible cost needs. */
  private static boolean isDecided(Bracket bracket) {
    return bracket.isOverloaded() || bracket.low() >= Math.min(1.2, (1 + bracket.high()) / 2);
  }
}
