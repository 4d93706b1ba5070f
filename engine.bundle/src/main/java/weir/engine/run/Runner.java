package weir.engine.run;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.catalog.ResolvedPolicy;
import weir.engine.timeline.Timeline;
import weir.engine.view.Views;
import weir.model.guard.Watchdog;
import weir.model.scenario.ScenarioModel;
import weir.sim.CurvePoint;
import weir.sim.Dependencies;
import weir.sim.HistoryEntry;
import weir.sim.NodeState;
import weir.sim.QueueState;
import weir.sim.RunFailure;

/**
 * A scenario under a policy. Thread-safe: whatever is asked of a run happens between two slots,
 * also while another thread is advancing it.
 *
 * <p>Policies are called on threads of their own, under a {@link Watchdog}. A method that does not
 * declare {@link InterruptedException} answers an interrupt, while it waits for a slot to end, with
 * a {@link CancellationException}.
 */
public final class Runner implements AutoCloseable {
  private static final Duration WAITING_TICK = Duration.ofMillis(5);

  private final PolicyCatalog catalog;
  private final RunSettings options;
  private final Driver driver;
  private final Runnable onCatalogChange = this::releaseOutdatedPolicy;

  /** Fair, so that the advancing thread queues up behind those that it made way for. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private boolean closed;

  private Runner(
      PolicyCatalog catalog,
      Timeline timeline,
      RunSettings options,
      PolicyState policy,
      @Nullable RunState saved) {
    this.catalog = catalog;
    this.options = options;
    Stepper stepper = new Stepper(timeline, options);
    try {
      if (saved != null) {
        stepper.restore(saved);
      }
    } catch (RuntimeException unfit) {
      stepper.close();
      throw unfit;
    }
    driver =
        new Driver(catalog, stepper, options, policy, saved == null ? List.of() : saved.history());
  }

  /**
   * A run at slot 0.
   *
   * @throws BadInputException if a policy, a parameter or a swap is wrong
   * @throws RunFailure if the policy cannot be made, and no fallback can either
   */
  public static Runner start(
      PolicyCatalog catalog, ScenarioModel scenario, PolicySpec policy, RunSettings options) {
    ResolvedPolicy resolved = catalog.resolve(policy, scenario.hasClusters(), options.timeLimit());
    options.check(catalog, scenario);
    Runner run =
        new Runner(catalog, Timeline.of(scenario), options, PolicyState.of(resolved, null), null);
    return run.begin(
        () -> {
          try {
            run.driver.controller.start(resolved);
          } catch (RunFailure failure) {
            run.driver.fallBack(failure);
          }
        });
  }

  /**
   * A run that goes on from a saved state, bit for bit if its policy's code is the same.
   *
   * @param instead a policy to swap to at once, so that the saved one need not be loaded
   * @throws BadInputException if the state does not fit the scenario
   */
  public static Runner resume(
      PolicyCatalog catalog, Timeline timeline, RunState state, @Nullable PolicySpec instead) {
    Runner run = new Runner(catalog, timeline, state.options(), state.policy(), state);
    return run.begin(
        () -> {
          if (instead != null) {
            run.swap(instead, false);
          } else if (state.policy().fault() == null) {
            run.driver.controller.ready(false);
          }
        });
  }

  private Runner begin(Runnable attaching) {
    turn.lock();
    try {
      catalog.addListener(onCatalogChange);
      attaching.run();
      return this;
    } catch (RuntimeException failure) {
      close();
      throw failure;
    } finally {
      turn.unlock();
    }
  }

  /** Runs all the remaining slots. */
  public RunRecord complete() throws InterruptedException {
    advance(Long.MAX_VALUE);
    return result();
  }

  /**
   * Runs some slots, or as many as the scenario has left.
   *
   * @throws InterruptedException between two slots
   * @throws RunFailure with the run at its last good slot, from which it can go on after a swap
   */
  public void advance(long slots) throws InterruptedException {
    long target = slot() + Math.min(slots, Long.MAX_VALUE - slot());
    long patience = options.timeLimit().dividedBy(WAITING_TICK);
    long waited = 0;
    while (true) {
      boolean moved;
      turn.lockInterruptibly();
      try {
        requireOpen();
        long end = Math.min(target, driver.stepper.timeline().planned().slots());
        if (slot() >= end) {
          // A change during the last slots must be in the history, too.
          if (driver.controller.hasNewDependencies()) {
            driver.controller.ready(true);
          }
          return;
        }
        moved = driver.towards(end, waited <= patience, turn::hasQueuedThreads);
      } finally {
        turn.unlock();
      }
      waited = moved ? 0 : waited + 1;
      if (!moved) {
        Thread.sleep(WAITING_TICK.toMillis());
      }
    }
  }

  public RunSettings options() {
    return options;
  }

  /** The slots done. This never waits. */
  public long slot() {
    return driver.stepper.slot();
  }

  /** As {@code swap(policy, false)}. */
  public HistoryEntry swap(PolicySpec policy) {
    return swap(policy, false);
  }

  /**
   * Puts a policy in charge from the next slot on. If that fails, the present one stays.
   *
   * @param fresh whether even the same policy should start without what it has learned
   */
  public HistoryEntry swap(PolicySpec policy, boolean fresh) {
    return betweenSlots(() -> driver.controller.swap(policy, fresh, HistoryEntry.Kind.SWAP));
  }

  /** Goes on along a timeline that has the same network and the same past. */
  public void follow(Timeline timeline, List<HistoryEntry> why) {
    betweenSlots(
        () -> {
          driver.stepper.follow(timeline);
          return driver.history.addAll(why);
        });
  }

  public RunTotals status() {
    return betweenSlots(driver::status);
  }

  /** What the policy in charge depended on when it was made. */
  public Dependencies dependencies() {
    return betweenSlots(() -> driver.controller.state().dependencies());
  }

  /** The figures so far. At least one slot must have run. */
  public RunRecord result() {
    return betweenSlots(driver::result);
  }

  /** The run so far, thinned to at most 512 points. */
  public List<CurvePoint> curve() {
    return betweenSlots(() -> driver.stepper.recorder().curve());
  }

  /** What has happened, in order, with the scenario's own events. */
  public List<HistoryEntry> history() {
    return betweenSlots(driver::fullHistory);
  }

  /** The queues that are not empty. */
  public List<QueueState> queues() {
    return betweenSlots(() -> Views.queues(driver.stepper.simulation()));
  }

  public List<NodeState> placement() {
    return betweenSlots(
        () -> Views.placement(driver.stepper.simulation(), driver.stepper.timeline()));
  }

  /** A copy of the state, for {@link #resume}. */
  public RunState state() {
    return betweenSlots(driver::state);
  }

  /** Does something while no slot can pass, so that several calls see the same moment. */
  public <T> T betweenSlots(Supplier<T> action) {
    try {
      turn.lockInterruptibly();
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    try {
      requireOpen();
      return action.get();
    } finally {
      turn.unlock();
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new RunFailure("The run has been closed.");
    }
  }

  /**
   * Holds up a bundle's stop until its policy has saved its state, while its classes still load.
   */
  private void releaseOutdatedPolicy() {
    if (driver.controller.isOutdated()) {
      turn.lock();
      try {
        driver.controller.detachIfOutdated();
      } finally {
        turn.unlock();
      }
    }
  }

  @Override
  public void close() {
    turn.lock();
    try {
      closed = true;
      driver.controller.close();
      driver.stepper.close();
      catalog.removeListener(onCatalogChange);
    } finally {
      turn.unlock();
    }
  }
}
