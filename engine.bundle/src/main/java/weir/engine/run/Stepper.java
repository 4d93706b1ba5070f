package weir.engine.run;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.api.Policy;
import weir.engine.metrics.Recorder;
import weir.engine.sim.IllegalDecisionException;
import weir.engine.sim.Simulation;
import weir.engine.timeline.Timeline;
import weir.model.extension.Extensions;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;
import weir.model.scenario.Service;
import weir.sim.HistoryEntry;
import weir.sim.Observation;
import weir.sim.RunFailure;
import weir.sim.SlotOutcome;

/**
 * Takes a simulation through its slots under a watchdog, records them and shows them to the
 * observers. For one thread.
 */
final class Stepper implements AutoCloseable {
  /** Sums of figures below this stay finite over any number of slots. */
  private static final double LARGEST_FIGURE = 1e280;

  final PluginThread thread;
  final Observers observers;
  final List<HistoryEntry> history;
  private final Extensions registry;
  private final RunSettings options;
  private final Recorder recorder;
  private final AtomicLong done = new AtomicLong();
  private Timeline timeline;
  private Simulation simulation;
  private boolean abandoned;
  private boolean committing;
  private long busyNanos;
  private long timedSlots;

  Stepper(Timeline timeline, RunSettings options, Extensions registry, List<HistoryEntry> history) {
    this.timeline = timeline;
    this.options = options;
    this.history = history;
    this.registry = registry;
    recorder = new Recorder(timeline.scenario().services().stream().map(Service::name).toList());
    simulation = new Simulation(timeline.scenario(), options.threads(), options.delays());
    thread = new PluginThread(options.timeLimit(), () -> simulation().renewThreads());
    observers = new Observers(registry, options, this);
  }

  /**
   * Runs up to a slot, or less far if the caller is interrupted, others are waiting or an observer
   * fails.
   *
   * @throws PluginFault with the simulation at its last good slot
   */
  void run(Policy policy, long end, BooleanSupplier othersWait) {
    Simulation current = ready();
    observers.ready();
    long first = slot();
    long started = System.nanoTime();
    try {
      thread.watchdog().run(dog -> loop(current, policy, dog, end, othersWait));
    } catch (PluginFault fault) {
      if (!observers.isShowing()) {
        throw fault;
      }
      observers.blame(fault);
      finishSlot();
    }
    count(first, started);
  }

  private boolean loop(
      Simulation sim, Policy policy, Watchdog dog, long end, BooleanSupplier othersWait) {
    Policy watched = watched(policy, dog);
    try {
      do {
        sim.decide(watched);
        commit(sim);
        observers.show(dog);
        tell(sim);
      } while (sim.slot() < end
          && isFinite(sim)
          && !dog.isCancelled()
          && !othersWait.getAsBoolean());
    } catch (IllegalDecisionException illegal) {
      throw fault(illegal);
    }
    return true;
  }

  /** The next slot, with its prices and arrivals drawn. */
  Observation observe() {
    return ready().observe();
  }

  /**
   * Runs one slot on the calling thread. Only observers, if there are any, run on another.
   *
   * @param accepted is called once the decision is known to be legal
   */
  SlotOutcome step(Policy decider, Runnable accepted) {
    Simulation sim = ready();
    long first = slot();
    long started = System.nanoTime();
    try {
      sim.decide(decider);
    } catch (IllegalDecisionException illegal) {
      throw new BadInputException(
          Code.INVALID,
          "decision",
          "The decision for slot %s is illegal: %s. The run is unchanged."
              .formatted(first, illegal.getMessage()));
    }
    accepted.run();
    observers.ready();
    commit(sim);
    finishSlot();
    count(first, started);
    return new SlotOutcome(
        first, sim.cost(), sim.backlog(), sim.slotArrived(), sim.slotCompleted());
  }

  private Simulation ready() {
    requireSound();
    if (abandoned) {
      follow(timeline);
    }
    return simulation;
  }

  private void commit(Simulation sim) {
    long slot = sim.slot();
    committing = true;
    if (observers.isEmpty()) {
      sim.commit();
    } else {
      observers.begin(sim.commitObserved());
    }
    if (slot == timeline.planned().warmup()) {
      recorder.endWarmup();
    }
    recorder.add(sim.cost(), sim.backlog(), sim.slotArrived(), sim.slotCompleted());
    recorder.addServices(sim.arrivedByService(), sim.completedByService());
    committing = false;
    done.setRelease(slot + 1);
  }

  /** Shows the last slot to the observers that have yet to see it, however many of them fail. */
  private void finishSlot() {
    while (observers.isShowing()) {
      try {
        thread.watchdog().run(observers::show);
      } catch (PluginFault fault) {
        observers.blame(fault);
      }
    }
    tell(simulation);
  }

  private void tell(Simulation sim) {
    SlotListener listener = options.listener();
    observers.tell(listener);
    listener.slotDone(
        sim.slot() - 1, sim.cost(), sim.backlog(), sim.slotArrived(), sim.slotCompleted());
  }

  private void count(long firstSlot, long startedNanos) {
    busyNanos += System.nanoTime() - startedNanos;
    timedSlots += slot() - firstSlot;
    requireSound();
  }

  /** A policy's failure at the present slot. */
  RunFailure failure(String policy, String predicate) {
    return new RunFailure(
        "Policy '%s' failed at slot %s: it %s.".formatted(policy, slot(), predicate));
  }

  /** Notes in the history something that the run goes on after. */
  void warn(String subject, String sentence) {
    history.add(HistoryEntry.of(slot(), HistoryEntry.Kind.WARNING, subject, sentence));
    registry.log(Level.WARNING, sentence);
  }

  /** Notes a policy's fault in the history. */
  void noteFault(String policy, String sentence) {
    history.add(HistoryEntry.of(slot(), HistoryEntry.Kind.FAULT, policy, sentence));
    registry.log(Level.ERROR, sentence);
  }

  private static Policy watched(Policy policy, Watchdog watchdog) {
    return (slot, decision) -> {
      watchdog.enter();
      try {
        policy.decide(slot, decision);
      } catch (Throwable thrown) {
        PluginFault fault = Watchdog.fault(thrown);
        throw thrown instanceof IllegalDecisionException illegal ? fault(illegal) : fault;
      } finally {
        watchdog.leave();
      }
    };
  }

  private static PluginFault fault(IllegalDecisionException illegal) {
    return new PluginFault("decided something illegal: " + illegal.getMessage());
  }

  private static boolean isFinite(Simulation sim) {
    return sim.cost() + sim.backlog() + sim.slotArrived() < LARGEST_FIGURE;
  }

  /** Refuses to go on from, or to report, a state that is not whole. */
  void requireSound() {
    if (committing) {
      throw new IllegalStateException("slot " + slot() + " of this run was left half done");
    }
    if (!isFinite(simulation)) {
      throw new BadInputException(
          Code.TOO_LARGE,
          "",
          ("%s: the cost or backlog of slot %s is too large to add up. Give prices, capacities and"
                  + " arrivals in larger units.")
              .formatted(timeline.planned().name(), slot() - 1));
    }
  }

  /**
   * Keeps the simulation only for its figures. The one to go on in is made when it is needed, so
   * that a lack of memory for it cannot hide a fault.
   */
  void abandon() {
    abandoned = true;
    simulation.close();
  }

  /** Goes on from the same state in a new simulation. If that cannot be made, nothing changes. */
  void follow(Timeline next) {
    requireSound();
    Simulation successor = new Simulation(next.scenario(), options.threads(), options.delays());
    try {
      successor.restore(simulation.save());
    } catch (RuntimeException | OutOfMemoryError unfit) {
      successor.close();
      throw unfit;
    }
    simulation.close();
    simulation = successor;
    timeline = next;
    abandoned = false;
  }

  void restore(RunState state) {
    simulation.restore(state.simulation());
    recorder.restore(state.metrics(), simulation::backlogByService);
    done.set(simulation.slot());
    observers.restore(state.observers());
  }

  /** The slots done. Any thread may ask. */
  long slot() {
    return done.get();
  }

  Timeline timeline() {
    return timeline;
  }

  Simulation simulation() {
    return simulation;
  }

  Recorder recorder() {
    return recorder;
  }

  double slotsPerSecond() {
    return (double) timedSlots * 1e9 / (double) Math.max(1, busyNanos);
  }

  @Override
  public void close() {
    simulation.close();
    observers.close();
    thread.close();
  }
}
