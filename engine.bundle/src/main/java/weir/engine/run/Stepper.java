package weir.engine.run;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import weir.api.BadInputException;
import weir.api.Policy;
import weir.engine.metrics.Recorder;
import weir.engine.sim.IllegalDecisionException;
import weir.engine.sim.Simulation;
import weir.engine.timeline.Timeline;
import weir.model.guard.PolicyFault;
import weir.model.guard.Watchdog;
import weir.model.scenario.Service;

/** Takes a simulation through its slots under a watchdog, and records them. For one thread. */
final class Stepper implements AutoCloseable {
  /** Sums of figures below this stay finite over any number of slots. */
  private static final double LARGEST_FIGURE = 1e280;

  private final RunSettings options;
  private final Recorder recorder;
  private final AtomicLong done = new AtomicLong();
  private Timeline timeline;
  private Simulation simulation;
  private boolean abandoned;
  private boolean committing;
  private long busyNanos;
  private long timedSlots;

  Stepper(Timeline timeline, RunSettings options) {
    this.timeline = timeline;
    this.options = options;
    recorder = new Recorder(timeline.scenario().services().stream().map(Service::name).toList());
    simulation = new Simulation(timeline.scenario(), options.threads(), options.delays());
  }

  /**
   * Runs up to a slot, or less far if the caller is interrupted or others are waiting.
   *
   * @throws PolicyFault with the simulation at its last good slot
   */
  void run(Policy policy, long end, BooleanSupplier othersWait) {
    requireSound();
    if (abandoned) {
      follow(timeline);
    }
    Simulation current = simulation;
    Watchdog.supervise(options.timeLimit(), dog -> loop(current, policy, dog, end, othersWait));
    requireSound();
  }

  private long loop(
      Simulation sim, Policy policy, Watchdog dog, long end, BooleanSupplier othersWait) {
    Policy watched = watched(policy, dog);
    SlotListener listener = options.listener();
    long warmup = timeline.planned().warmup();
    long first = sim.slot();
    long slot = first;
    long started = System.nanoTime();
    try {
      do {
        sim.decide(watched);
        committing = true;
        sim.commit();
        if (slot == warmup) {
          recorder.endWarmup();
        }
        recorder.add(sim.cost(), sim.backlog(), sim.slotArrived(), sim.slotCompleted());
        recorder.addServices(sim.arrivedByService(), sim.completedByService());
        committing = false;
        done.setRelease(slot + 1);
        listener.slotDone(
            slot++, sim.cost(), sim.backlog(), sim.slotArrived(), sim.slotCompleted());
      } while (slot < end && isFinite(sim) && !dog.isCancelled() && !othersWait.getAsBoolean());
    } catch (IllegalDecisionException illegal) {
      throw fault(illegal);
    }
    busyNanos += System.nanoTime() - started;
    timedSlots += slot - first;
    return slot;
  }

  private static Policy watched(Policy policy, Watchdog watchdog) {
    return (slot, decision) -> {
      watchdog.enter();
      try {
        policy.decide(slot, decision);
      } catch (Throwable thrown) {
        PolicyFault fault = Watchdog.fault(thrown);
        throw thrown instanceof IllegalDecisionException illegal ? fault(illegal) : fault;
      } finally {
        watchdog.leave();
      }
    };
  }

  private static PolicyFault fault(IllegalDecisionException illegal) {
    return new PolicyFault("decided something illegal: " + illegal.getMessage());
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
  }
}
