package weir.engine.live;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import weir.engine.run.Runner;
import weir.engine.timeline.LiveScenario;
import weir.model.document.ScenarioDocument;
import weir.model.input.Heap;
import weir.model.summary.Footprint;
import weir.sim.HistoryEntry;
import weir.sim.HistoryEntry.Kind;

/** Makes the changes by hand to a run's scenario, from the next slot on: all of a call, or none. */
final class ScenarioEditor {
  private final Runner runner;
  private volatile LiveScenario scenario;

  ScenarioEditor(Runner runner, LiveScenario scenario) {
    this.runner = runner;
    this.scenario = scenario;
  }

  LiveScenario scenario() {
    return scenario;
  }

  long slots() {
    return scenario.timeline().planned().slots();
  }

  /** Lengthens the scenario if it lacks so many more slots. */
  void makeRoom(String run, long more) {
    if (more > slots() - runner.slot()) {
      runner.betweenSlots(
          () -> {
            long end = runner.slot() + Math.min(more, Long.MAX_VALUE - runner.slot());
            return end > slots() ? set(run, List.of("slots=" + end)) : List.of();
          });
    }
  }

  List<HistoryEntry> set(String run, List<String> settings) {
    // As the document records them, they mean the same from any working folder.
    ScenarioDocument before = scenario.current().document();
    ScenarioDocument after = before;
    for (String setting : settings) {
      after = after.with(setting);
    }
    List<String> applied = after.settings().stream().skip(before.settings().size()).toList();
    return make(run, Kind.SET, applied, setting -> "set " + setting);
  }

  List<HistoryEntry> outage(String run, List<String> parts, boolean down) {
    String effect = down ? ": down, by hand" : ": up, by hand";
    return make(
        run,
        down ? Kind.FAIL : Kind.REPAIR,
        parts,
        part -> (part.contains("->") ? "link " : "VM ") + part + effect);
  }

  private List<HistoryEntry> make(
      String run, Kind kind, List<String> subjects, UnaryOperator<String> words) {
    return runner.betweenSlots(
        () -> {
          List<HistoryEntry> entries =
              subjects.stream()
                  .map(it -> HistoryEntry.of(runner.slot(), kind, it, words.apply(it)))
                  .toList();
          scenario =
              withCopy(
                  run + " is unchanged: a change is made in a copy, which", () -> follow(entries));
          return entries;
        });
  }

  private LiveScenario follow(List<HistoryEntry> entries) {
    LiveScenario next = scenario;
    for (HistoryEntry entry : entries) {
      next = next.after(entry);
    }
    runner.follow(next.timeline(), entries);
    return next;
  }

  /** Does what takes a second simulation of this run, or refuses it if the heap has no room. */
  <T> T withCopy(String work, Supplier<T> copying) {
    return Heap.beside(Footprint.of(scenario.current().scenario()).copy(), work, copying);
  }
}
