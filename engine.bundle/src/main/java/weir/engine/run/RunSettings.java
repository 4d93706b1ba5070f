package weir.engine.run;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.model.guard.Watchdog;
import weir.model.scenario.ScenarioModel;
import weir.sim.PolicyInfo;

/**
 * How a run is carried out. Start from {@link #DEFAULTS}.
 *
 * @param fallback what takes over when a policy fails
 * @param timeLimit for one call into a policy, and for a bundle to come back from an update
 * @param threads the most that work on one slot; results do not depend on it
 * @param delays whether to measure the distribution of delays
 * @param pinned if not empty, the only registrations that may decide: an update then fails the run
 */
public record RunSettings(
    List<ScheduledSwap> swaps,
    @Nullable PolicySpec fallback,
    Duration timeLimit,
    int threads,
    boolean delays,
    List<PolicyInfo> pinned,
    SlotListener listener) {

  public static final RunSettings DEFAULTS =
      new RunSettings(
          List.of(),
          null,
          Watchdog.DEFAULT_LIMIT,
          1,
          false,
          List.of(),
          (slot, cost, backlog, in, out) -> {});

  public RunSettings {
    swaps = swaps.stream().sorted(Comparator.comparingLong(ScheduledSwap::slot)).toList();
    pinned = List.copyOf(pinned);
  }

  public RunSettings withSwaps(List<ScheduledSwap> next) {
    return new RunSettings(next, fallback, timeLimit, threads, delays, pinned, listener);
  }

  public RunSettings withFallback(@Nullable PolicySpec next) {
    return new RunSettings(swaps, next, timeLimit, threads, delays, pinned, listener);
  }

  public RunSettings withTimeLimit(Duration next) {
    return new RunSettings(swaps, fallback, next, threads, delays, pinned, listener);
  }

  public RunSettings withThreads(int next) {
    return new RunSettings(swaps, fallback, timeLimit, next, delays, pinned, listener);
  }

  public RunSettings withDelays(boolean next) {
    return new RunSettings(swaps, fallback, timeLimit, threads, next, pinned, listener);
  }

  public RunSettings withPinned(List<PolicyInfo> next) {
    return new RunSettings(swaps, fallback, timeLimit, threads, delays, next, listener);
  }

  public RunSettings withListener(SlotListener next) {
    return new RunSettings(swaps, fallback, timeLimit, threads, delays, pinned, next);
  }

  /** Refuses now what would otherwise fail in the middle of a run. */
  void check(PolicyCatalog catalog, ScenarioModel scenario) {
    long previous = -1;
    for (ScheduledSwap swap : swaps) {
      if (swap.slot() >= scenario.slots()) {
        throw new BadInputException(
            "The swap '%s' would never happen: the run's slots are 0 to %d."
                .formatted(swap, scenario.slots() - 1));
      }
      if (swap.slot() == previous) {
        throw new BadInputException("Two swaps are set for slot " + previous + ". Keep one.");
      }
      previous = swap.slot();
      catalog.resolve(swap.policy(), scenario.hasClusters(), timeLimit);
    }
    if (fallback != null) {
      catalog.resolve(fallback, scenario.hasClusters(), timeLimit);
    }
  }
}
