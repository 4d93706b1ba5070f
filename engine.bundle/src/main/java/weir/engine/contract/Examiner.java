package weir.engine.contract;

import java.util.Locale;
import java.util.Set;
import java.util.function.LongConsumer;
import weir.engine.contract.Bench.Trial;
import weir.engine.sim.Simulation;
import weir.model.guard.MapMemory;
import weir.model.guard.Watchdog;
import weir.model.scenario.ScenarioModel;

/** What each {@link Check} does on one scenario. Every method throws a {@link Breach} or passes. */
record Examiner(Bench bench, Watchdog watchdog) {
  /** The first and the last slot at which the backlog's growth is judged. */
  private static final long FIRST_JUDGED = 4_000;

  private static final long LAST_JUDGED = 128_000;

  /** The share of the arrivals by which the backlog of a stable run may grow. */
  private static final double MOST_GROWTH = 0.01;

  void legalDecisions(ScenarioModel scenario) {
    try (Trial trial = bench.start(watchdog, scenario, 1)) {
      trial.runTo(scenario.slots());
    }
  }

  void determinism(ScenarioModel scenario) {
    long[] expected = repeatableCourse(scenario, "");
    try (Trial trial = bench.start(watchdog, scenario, 1);
        Trial other = bench.start(watchdog, scenario.withSeed(scenario.seed() + 1), 1)) {
      follow(
          trial,
          expected,
          slot -> other.step(),
          "decided otherwise beside a second run than alone. Keep what changes in the Policy, not in"
              + " the provider or in static fields");
    }
  }

  void threads(ScenarioModel scenario) {
    long[] expected = repeatableCourse(scenario, "");
    try (Trial trial = bench.start(watchdog, scenario, 2)) {
      follow(
          trial,
          expected,
          slot -> {},
          "decided otherwise on two threads than on one. The parts of forAllVms, and calls of"
              + " multiplier, must write nothing that others use");
    }
  }

  /** Looks at ever longer second halves, since a small epsilon makes queues fill for long. */
  void stability(ScenarioModel scenario) {
    try (Trial trial = bench.start(watchdog, scenario, 1)) {
      Simulation simulation = trial.simulation();
      trial.runTo(FIRST_JUDGED / 2);
      double growth = 0;
      for (long end = FIRST_JUDGED; end <= LAST_JUDGED; end *= 2) {
        double backlog = simulation.backlog();
        double arrived = simulation.arrived();
        trial.runTo(end);
        growth = (simulation.backlog() - backlog) / (simulation.arrived() - arrived);
        if (growth <= MOST_GROWTH) {
          return;
        }
      }
      throw new Breach(
          String.format(
              Locale.ROOT,
              "On %s, under a light load, the backlog still grows after %,d slots: it is %,.0f, and"
                  + " %.0f%% of what arrives stays.%s",
              scenario.name(),
              LAST_JUDGED,
              simulation.backlog(),
              100 * growth,
              scenario.hasClusters()
                  ? " If it gives MultiplierPolicy a slope, leave that out: it is then measured."
                  : ""));
    }
  }

  void savedState(ScenarioModel scenario) {
    long[] expected = repeatableCourse(scenario, ", so its saved state cannot be judged");
    // Early, and in the middle of the events, at slots that no usual period divides.
    Set<Long> moments = Set.of(7L, scenario.slots() / 2 + 1);
    try (Trial trial = bench.start(watchdog, scenario, 1)) {
      follow(
          trial,
          expected,
          at(moments, trial::save),
          "decided otherwise after saving its state. publish and save must change nothing");
    }
    try (Trial trial = bench.start(watchdog, scenario, 1)) {
      follow(
          trial,
          expected,
          at(moments, () -> trial.handOver(trial.save(), "its state")),
          "decided otherwise after its state was saved and restored. save and restore must cover"
              + " every field that later decisions depend on");
    }
    try (Trial trial = bench.start(watchdog, scenario, 1)) {
      trial.runTo(scenario.slots() / 2 + 1);
      trial.handOver(new MapMemory(), "an empty memory, such as another version may leave");
      trial.runTo(scenario.slots());
    }
  }

  /** The fingerprint of each slot, on which two runs agree. */
  private long[] repeatableCourse(ScenarioModel scenario, String consequence) {
    long[] course = new long[(int) scenario.slots()];
    try (Trial trial = bench.start(watchdog, scenario, 1)) {
      for (int slot = 0; slot < course.length; slot++) {
        trial.step();
        course[slot] = trial.fingerprint();
      }
    }
    try (Trial trial = bench.start(watchdog, scenario, 1)) {
      follow(
          trial,
          course,
          slot -> {},
          "decided otherwise in a second run on the same seed"
              + consequence
              + ". Derive random"
              + " numbers from the seed and the slot, and keep nothing from one run to the next");
    }
    return course;
  }

  private void follow(Trial trial, long[] expected, LongConsumer beforeSlot, String deviation) {
    for (int slot = 0; slot < expected.length; slot++) {
      beforeSlot.accept(slot);
      trial.step();
      if (trial.fingerprint() != expected[slot]) {
        throw bench.breach(deviation);
      }
    }
  }

  private static LongConsumer at(Set<Long> slots, Runnable action) {
    return slot -> {
      if (slots.contains(slot)) {
        action.run();
      }
    };
  }
}
