package weir.engine.run;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.Policy;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.catalog.ResolvedPolicy;
import weir.engine.timeline.Timeline;
import weir.model.extension.Extension;
import weir.model.guard.Watchdog;
import weir.model.scenario.ScenarioModel;
import weir.sim.CurvePoint;
import weir.sim.Dependencies;
import weir.sim.HistoryEntry;
import weir.sim.NodeState;
import weir.sim.Observation;
import weir.sim.QueueState;
import weir.sim.RunFailure;
import weir.sim.SlotOutcome;

/**
 * A scenario under a policy, or under a caller that {@link #decide decides} for itself.
 * Thread-safe: whatever is asked of a run happens between two slots, also while another thread is
 * advancing it.
 *
 * <p>Policies and observers are called on a thread of the run's own, under a {@link Watchdog}. A
 * method that does not declare {@link InterruptedException} answers an interrupt, while it waits
 * for a slot to end, with a {@link CancellationException}.
 */
public final class Runner implements AutoCloseable {
  private static final Duration WAITING_TICK = Duration.ofMillis(5);

  private final PolicyCatalog catalog;
  private final RunSettings options;
  private final Driver driver;
  private final Runnable onCatalogChange = this::releaseOutdated;
  private final long patience;

  /** Fair, so that the advancing thread queues up behind those that it made way for. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private boolean closed;
  private boolean inDecider;

  private Runner(
      PolicyCatalog catalog,
      Timeline timeline,
      RunSettings options,
      PolicyState policy,
      @Nullable RunState saved) {
    this.catalog = catalog;
    this.options = options;
    patience = options.timeLimit().dividedBy(WAITING_TICK);
    driver = new Driver(catalog, timeline, options, policy, saved);
  }

  /**
   * A run at slot 0.
   *
   * @param policy null for a run that only its caller decides, until a policy is swapped in
   * @throws BadInputException if a policy, a parameter or a swap is wrong
   * @throws RunFailure if the policy cannot be made, and no fallback can either
   */
  public static Runner start(
      PolicyCatalog catalog,
      ScenarioModel scenario,
      @Nullable PolicySpec policy,
      RunSettings options) {
    ResolvedPolicy resolved =
        policy == null
            ? null
            : catalog.resolve(policy, scenario.hasClusters(), options.timeLimit()).anchored();
    options.check(catalog, scenario);
    PolicyState first = resolved == null ? PolicyState.CALLER : PolicyState.unmade(resolved);
    Runner run = new Runner(catalog, Timeline.of(scenario), options, first, null);
    return run.begin(() -> run.driver.start(resolved));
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
          } else {
            run.driver.controller.resume();
          }
        });
  }

  private Runner begin(Runnable attaching) {
    turn.lock();
    try {
      catalog.registry().addListener(onCatalogChange);
      attaching.run();
      return this;
    } catch (RuntimeException | OutOfMemoryError failure) {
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
   * Runs some slots, or as many as the scenario has left. If the caller has been deciding, the
   * policy takes over again with what it had learned.
   *
   * @return the slots that it could not do. Those that other threads do meanwhile do not count
   * @throws BadInputException if the run has no policy
   * @throws InterruptedException between two slots
   * @throws RunFailure with the run at its last good slot, from which it can go on after a swap
   */
  public long advance(long slots) throws InterruptedException {
    long left = slots;
    long waited = 0;
    while (true) {
      boolean moved;
      turn.lockInterruptibly();
      try {
        requireOpen();
        long last = driver.stepper.timeline().planned().slots();
        long from = slot();
        long end = from + Math.min(left, last - from);
        if (from >= end) {
          // A change during the last slots must be in the history, too.
          if (driver.controller.hasNewDependencies(slot() >= last)) {
            driver.controller.ready(true);
          }
          return left;
        }
        boolean patient = waited <= patience;
        moved = driver.towards(end, patient, turn::hasQueuedThreads);
        left -= slot() - from;
      } finally {
        turn.unlock();
      }
      waited = moved ? 0 : waited + 1;
      if (!moved) {
        Thread.sleep(WAITING_TICK.toMillis());
      }
    }
  }

  /**
   * The next slot, also once the last is done. The view is valid until the run moves or changes.
   */
  public Observation observe() {
    return betweenSlots(driver::observe);
  }

  /**
   * Runs one slot as the caller decides it, in place of the run's policy. The decider is called
   * once, on this thread and with no time limit, and must not use the run. What it throws passes
   * through, and leaves the run at its slot. It stays the caller's to save and to close.
   *
   * @throws BadInputException if the decision is illegal or no slot is left, with the run unchanged
   * @throws RunFailure if a swap is due and fails
   */
  public SlotOutcome decide(Policy decider) {
    return betweenSlots(
        () -> {
          inDecider = true;
          try {
            return driver.decide(decider);
          } finally {
            inDecider = false;
          }
        });
  }

  /**
   * What the policy publishes, by name; nothing while the caller decides or its code is away.
   *
   * @throws RunFailure if it fails to. Unless it is stuck, the run can go on
   */
  public Map<String, double[]> figures() {
    return betweenSlots(driver.controller::figures);
  }

  /** The history's warnings. Also after {@link #close}, which can add some. */
  public List<String> warnings() {
    turn.lock();
    try {
      return driver.warnings();
    } finally {
      turn.unlock();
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

  /** Whether this thread keeps the run between two slots. */
  public boolean isHeld() {
    return turn.isHeldByCurrentThread();
  }

  /** The observers that have seen every slot so far, each in its latest version. */
  public List<Extension<?>> observers() {
    return betweenSlots(driver.stepper.observers::sources);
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

  private void requireOutsideDecider() {
    if (inDecider) {
      throw new IllegalStateException(
          "a decider must not use its run, but only the slot that it is given");
    }
  }

  private void requireOpen() {
    requireOutsideDecider();
    if (closed) {
      throw new RunFailure("The run has been closed.");
    }
  }

  /**
   * Holds up a bundle's stop until its policy or observer has saved its state, while its classes
   * still load.
   */
  private void releaseOutdated() {
    if (driver.isOutdated()) {
      turn.lock();
      try {
        driver.detachOutdated();
      } finally {
        turn.unlock();
      }
    }
  }

  /** Closes the policy and the observers, and ends the run's threads. It may be called again. */
  @Override
  public void close() {
    turn.lock();
    try {
      requireOutsideDecider();
      closed = true;
      driver.close();
      catalog.registry().removeListener(onCatalogChange);
    } finally {
      turn.unlock();
    }
  }
}
