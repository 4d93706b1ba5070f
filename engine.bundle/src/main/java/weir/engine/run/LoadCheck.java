package weir.engine.run;

import java.util.List;
import java.util.Optional;
import weir.engine.bound.Headroom;
import weir.engine.metrics.Assessment;
import weir.model.input.Heap;
import weir.model.scenario.Event;
import weir.model.scenario.ScenarioModel;
import weir.model.summary.Footprint;
import weir.sim.CurvePoint;

/** Holds a verdict, which rests on the backlog alone, against what the network can carry. */
final class LoadCheck {
  private LoadCheck() {}

  /**
   * Looks at the measured slots, and then at the state that the last event leaves. An overload in
   * that state is the verdict if it has made the backlog grow, and else a warning.
   */
  static Assessment refine(RunRecord run) throws InterruptedException {
    Assessment verdict = run.verdict();
    ScenarioModel scenario = run.scenario();
    Optional<ScenarioModel> lastState = Headroom.afterEvents(scenario);
    if ((!verdict.mayBeOverload() && lastState.isEmpty()) || !fitsTheHeap(scenario)) {
      return verdict;
    }
    Headroom room = Headroom.screen(scenario);
    if (room.isOverloaded() || lastState.isEmpty()) {
      return verdict.withHeadroom(room.low(), room.high(), room.bottleneck().description());
    }
    Headroom later = Headroom.screen(lastState.get());
    String limit = later.bottleneck().description();
    if (later.isOverloaded() && !hasGrownUnderOverload(run)) {
      return verdict.withOverloadAhead(lastEvent(scenario), later.high(), limit);
    }
    return verdict.withHeadroom(
        Math.min(room.low(), later.low()), later.high(), limit + ", since the last event");
  }

  /** Whether the network was overloaded already when the last rise beyond the tolerance began. */
  private static boolean hasGrownUnderOverload(RunRecord run) throws InterruptedException {
    if (!run.verdict().rises() || !run.verdict().mayBeOverload()) {
      return false;
    }
    double tolerance = Assessment.TOLERANCE * run.means().arrivals() * (double) run.means().slots();
    List<CurvePoint> curve = run.curve();
    double rise = 0;
    for (int at = curve.size() - 1; at >= 0 && curve.get(at).from() >= run.warmup(); at--) {
      CurvePoint point = curve.get(at);
      rise += (point.arrivals() - point.throughput()) * (double) point.slots();
      if (rise > tolerance) {
        return Headroom.screen(Headroom.stateAt(run.scenario(), point.from())).isOverloaded();
      }
    }
    return false;
  }

  private static long lastEvent(ScenarioModel scenario) {
    return scenario.events().stream()
        .mapToLong(Event::slot)
        .filter(slot -> slot < scenario.slots())
        .max()
        .orElseThrow();
  }

  /** A run that fitted into the heap must not be lost to this check. */
  private static boolean fitsTheHeap(ScenarioModel scenario) {
    Footprint size = Footprint.of(scenario);
    return size.run(false) + size.bound() <= Heap.room();
  }
}
