package weir.engine.run;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.model.extension.Extension;
import weir.model.guard.Watchdog;
import weir.model.scenario.ScenarioModel;
import weir.observer.ObserverProvider;
import weir.sim.PolicyInfo;

/**
 * How a run is carried out. Start from {@link #DEFAULTS}.
 *
 * @param fallback what takes over when a policy fails
 * @param timeLimit for one call into a policy, and for a bundle to come back from an update
 * @param threads the most that work on one slot; results do not depend on it
 * @param delays whether to measure the distribution of delays
 * @param pinned if not empty, the only registrations that may decide: an update then fails the run
 * @param observers the only ones that may observe: one that is updated is then dropped. Null for
 *     all that are loaded before the first slot
 */
public record RunSettings(
    List<ScheduledSwap> swaps,
    @Nullable PolicySpec fallback,
    Duration timeLimit,
    int threads,
    boolean delays,
    List<PolicyInfo> pinned,
    @Nullable List<Extension<ObserverProvider>> observers,
    SlotListener listener) {

  public static final RunSettings DEFAULTS =
      new RunSettings(
          List.of(),
          null,
          Watchdog.DEFAULT_LIMIT,
          1,
          false,
          List.of(),
          null,
          (slot, cost, backlog, in, out) -> {});

  public RunSettings {
    swaps = swaps.stream().sorted(Comparator.comparingLong(ScheduledSwap::slot)).toList();
    pinned = List.copyOf(pinned);
  }

  public RunSettings withSwaps(List<ScheduledSwap> next) {
    return new RunSettings(next, fallback, timeLimit, threads, delays, pinned, observers, listener);
  }

  public RunSettings withFallback(@Nullable PolicySpec next) {
    return new RunSettings(swaps, next, timeLimit, threads, delays, pinned, observers, listener);
  }

  public RunSettings withTimeLimit(Duration next) {
    return new RunSettings(swaps, fallback, next, threads, delays, pinned, observers, listener);
  }

  public RunSettings withThreads(int next) {
    return new RunSettings(swaps, fallback, timeLimit, next, delays, pinned, observers, listener);
  }

  public RunSettings withDelays(boolean next) {
    return new RunSettings(swaps, fallback, timeLimit, threads, next, pinned, observers, listener);
  }

  public RunSettings withPinned(List<PolicyInfo> next) {
    return new RunSettings(swaps, fallback, timeLimit, threads, delays, next, observers, listener);
  }

  public RunSettings withObservers(List<Extension<ObserverProvider>> next) {
    return new RunSettings(
        swaps, fallback, timeLimit, threads, delays, pinned, List.copyOf(next), listener);
  }

  public RunSettings withListener(SlotListener next) {
    return new RunSettings(swaps, fallback, timeLimit, threads, delays, pinned, observers, next);
  }

  /** Refuses now what would otherwise fail in the middle of a run. */
  void check(PolicyCatalog catalog, ScenarioModel scenario) {
    long previous = -1;
    for (ScheduledSwap swap : swaps) {
      if (swap.slot() >= scenario.slots()) {
        throw new BadInputException(
            Code.INVALID,
            "swap",
            "The swap '%s' would never happen: the run's slots are 0 to %d."
                .formatted(swap, scenario.slots() - 1));
      }
      if (swap.slot() == previous) {
        throw new BadInputException(
            Code.CONFLICT, "swap", "Two swaps are set for slot " + previous + ". Keep one.");
      }
      previous = swap.slot();
      catalog.resolve(swap.policy(), scenario.hasClusters(), timeLimit);
    }
    if (fallback != null) {
      catalog.resolve(fallback, scenario.hasClusters(), timeLimit);
    }
  }
}
