package weir.engine.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import weir.engine.bound.Bottleneck;
import weir.engine.bound.Bound;
import weir.engine.bound.Headroom;
import weir.model.document.LoadedScenario;
import weir.model.scenario.ScenarioModel;
import weir.sim.BoundResult;
import weir.sim.BoundResult.Capacity;
import weir.sim.Caveat;
import weir.sim.Caveat.Kind;

/** Finds a scenario's headroom and bound, and what makes them doubtful or easy to misread. */
final class BoundSearch {
  private static final double CONVERGED = 0.01;

  private BoundSearch() {}

  static BoundResult of(LoadedScenario loaded, DoubleConsumer progress)
      throws InterruptedException {
    ScenarioModel scenario = loaded.scenario();
    Headroom headroom = Headroom.of(scenario, share -> progress.accept(share / 8));
    Optional<ScenarioModel> lasting = Headroom.afterEvents(scenario);
    Optional<Capacity> later =
        lasting.isEmpty()
            ? Optional.empty()
            : Optional.of(
                capacity(Headroom.of(lasting.get(), share -> progress.accept((1 + share) / 8))));
    Bound bound = Bound.of(scenario, headroom, share -> progress.accept((1 + 3 * share) / 4));
    List<Caveat> caveats = new ArrayList<>();
    loaded.warnings().forEach(warning -> caveats.add(new Caveat(Kind.INPUT, warning)));
    if (bound.value().isPresent()) {
      if (bound.distance().orElse(1) > CONVERGED) {
        caveats.add(
            new Caveat(
                Kind.LOOSE_BOUND,
                "The search ran out of steps. The bound is valid, but may be over 1% too low."));
      }
      if (headroom.low() < 1) {
        caveats.add(
            new Caveat(
                Kind.LOOSE_BOUND,
                "The search ran out of steps before it showed that this load can be carried."));
      }
      later
          .filter(Capacity::isOverloaded)
          .ifPresent(
              it ->
                  caveats.add(
                      new Caveat(
                          Kind.UNSEEN,
                          "The load fits on average over the measured slots, but not after the last event. The"
                              + " bottleneck is then "
                              + it.bottleneck()
                              + ".")));
    }
    return new BoundResult(
        scenario.name(),
        scenario.seed(),
        scenario.slots(),
        scenario.warmup(),
        bound.value(),
        bound.feasibleCost(),
        bound.distance(),
        capacity(headroom),
        later,
        bound.relaxations(),
        List.copyOf(caveats));
  }

  private static Capacity capacity(Headroom room) {
    Bottleneck limit = room.bottleneck();
    return new Capacity(room.low(), room.high(), limit.description(), limit.vms(), limit.links());
  }
}
