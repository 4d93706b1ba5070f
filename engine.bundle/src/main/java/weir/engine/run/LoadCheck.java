package weir.engine.run;

import java.util.Optional;
import weir.engine.bound.Headroom;
import weir.engine.metrics.Verdict;
import weir.model.input.Heap;
import weir.model.scenario.Scenario;
import weir.model.summary.Footprint;

/** Holds a verdict, which rests on the backlog alone, against what the network can carry. */
final class LoadCheck {
  private LoadCheck() {}

  /** Looks at the measured slots, and then at the state that the last event leaves. */
  static Verdict refine(Verdict verdict, Scenario scenario) throws InterruptedException {
    if (!verdict.mayBeOverload() || !fitsTheHeap(scenario)) {
      return verdict;
    }
    Headroom room = Headroom.screen(scenario);
    Optional<Scenario> lastState = Headroom.afterEvents(scenario);
    if (room.isOverloaded() || lastState.isEmpty()) {
      return verdict.withHeadroom(room.low(), room.high(), room.bottleneck().description());
    }
    Headroom later = Headroom.screen(lastState.get());
    return verdict.withHeadroom(
        Math.min(room.low(), later.low()),
        later.high(),
        later.bottleneck().description() + ", since the last event");
  }

  /** A run that fitted into the heap must not be lost to this check. */
  private static boolean fitsTheHeap(Scenario scenario) {
    Footprint size = Footprint.of(scenario);
    return size.run(false) + size.bound() <= Heap.room();
  }
}
