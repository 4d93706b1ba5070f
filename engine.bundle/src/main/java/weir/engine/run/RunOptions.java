package weir.engine.run;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicyEntry;
import weir.engine.catalog.PolicySpec;
import weir.engine.guard.Watchdog;
import weir.model.input.BadInputException;
import weir.model.scenario.Scenario;

/**
 * How a run is carried out. Start from {@link #DEFAULTS}.
 *
 * @param fallback what takes over when a policy fails
 * @param timeLimit for one call into a policy, and for a bundle to come back from an update
 * @param threads the most that work on one slot; results do not depend on it
 * @param delays whether to measure the distribution of delays
 * @param pinned if not empty, the only registrations that may decide: an update then fails the run
 */
public record RunOptions(
    List<ScheduledSwap> swaps,
    @Nullable PolicySpec fallback,
    Duration timeLimit,
    int threads,
    boolean delays,
    List<PolicyEntry> pinned,
    SlotListener listener) {

  public static final RunOptions DEFAULTS =
      new RunOptions(
          List.of(),
          null,
          Watchdog.DEFAULT_LIMIT,
          1,
          false,
          List.of(),
          (slot, cost, backlog, in, out) -> {});

  public RunOptions {
    swaps = swaps.stream().sorted(Comparator.comparingLong(ScheduledSwap::slot)).toList();
    pinned = List.copyOf(pinned);
  }

  public RunOptions withSwaps(List<ScheduledSwap> next) {
    return new RunOptions(next, fallback, timeLimit, threads, delays, pinned, listener);
  }

  public RunOptions withFallback(@Nullable PolicySpec next) {
    return new RunOptions(swaps, next, timeLimit, threads, delays, pinned, listener);
  }

  public RunOptions withTimeLimit(Duration next) {
    return new RunOptions(swaps, fallback, next, threads, delays, pinned, listener);
  }

  public RunOptions withThreads(int next) {
    return new RunOptions(swaps, fallback, timeLimit, next, delays, pinned, listener);
  }

  public RunOptions withDelays(boolean next) {
    return new RunOptions(swaps, fallback, timeLimit, threads, next, pinned, listener);
  }

  public RunOptions withPinned(List<PolicyEntry> next) {
    return new RunOptions(swaps, fallback, timeLimit, threads, delays, next, listener);
  }

  public RunOptions withListener(SlotListener next) {
    return new RunOptions(swaps, fallback, timeLimit, threads, delays, pinned, next);
  }

  /** Refuses now what would otherwise fail in the middle of a run. */
  void check(PolicyCatalog catalog, Scenario scenario) {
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
