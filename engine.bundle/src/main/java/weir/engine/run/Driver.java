package weir.engine.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.api.Policy;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.catalog.ResolvedPolicy;
import weir.engine.metrics.Recorder;
import weir.engine.sim.Simulation;
import weir.engine.timeline.Timeline;
import weir.model.extension.BrokenExtensionException;
import weir.model.guard.PluginFault;
import weir.sim.HistoryEntry;
import weir.sim.Observation;
import weir.sim.RunFailure;
import weir.sim.SlotOutcome;

/**
 * Moves a run forward: due swaps, slots, and the fallback after a fault. For one thread at a time.
 */
final class Driver {
  final Stepper stepper;
  final Controller controller;
  final List<HistoryEntry> history;
  private final RunSettings options;
  private final Deque<ScheduledSwap> swaps;

  Driver(
      PolicyCatalog catalog,
      Timeline timeline,
      RunSettings options,
      PolicyState policy,
      @Nullable RunState saved) {
    this.options = options;
    history = new ArrayList<>(saved == null ? List.of() : saved.history());
    stepper = new Stepper(timeline, options, catalog.registry(), history);
    try {
      if (saved != null) {
        stepper.restore(saved);
      }
    } catch (RuntimeException unfit) {
      stepper.close();
      throw unfit;
    }
    swaps = new ArrayDeque<>(options.swaps());
    controller = new Controller(new PolicyCode(catalog, options, stepper), policy);
  }

  void start(@Nullable ResolvedPolicy first) {
    try {
      controller.start(first);
    } catch (RunFailure failure) {
      fallBack(failure);
    }
  }

  /**
   * Runs slots towards a target, but may stop short of it.
   *
   * @param patient whether there is time left to wait for a policy's bundle
   * @return false if it has to be waited for
   */
  boolean towards(long target, boolean patient, BooleanSupplier othersWait) {
    try {
      swapIfDue();
      Policy policy = controller.ready(patient);
      if (policy == null) {
        return false;
      }
      controller.takeBack();
      ScheduledSwap next = swaps.peek();
      stepper.run(policy, next == null ? target : Math.min(target, next.slot()), othersWait);
    } catch (PluginFault fault) {
      // The policy, or a thread of its own, may still hold the simulation's view and decision.
      stepper.abandon();
      fallBack(controller.fail(String.valueOf(fault.getMessage())));
    } catch (RunFailure failure) {
      fallBack(failure);
    } catch (BrokenExtensionException broken) {
      throw inValueModel(broken);
    }
    return true;
  }

  /** Lets the caller decide one slot. A swap that is due changes the policy that waits. */
  SlotOutcome decide(Policy decider) {
    if (stepper.slot() >= stepper.timeline().planned().slots()) {
      throw new BadInputException(
          Code.CONFLICT, "slots", "The run has done all its %d slots.".formatted(stepper.slot()));
    }
    swapIfDue();
    try {
      return stepper.step(decider, controller::yieldToCaller);
    } catch (BrokenExtensionException broken) {
      throw inValueModel(broken);
    }
  }

  Observation observe() {
    try {
      return stepper.observe();
    } catch (BrokenExtensionException broken) {
      throw inValueModel(broken);
    }
  }

  /** A value model's fault stops the run, but is not the policy's, so no fallback takes over. */
  private static RunFailure inValueModel(BrokenExtensionException broken) {
    return new RunFailure(String.valueOf(broken.getMessage()));
  }

  private void swapIfDue() {
    ScheduledSwap due = swaps.peek();
    if (due == null || due.slot() > stepper.slot()) {
      return;
    }
    swaps.remove();
    try {
      controller.swap(due.policy(), false, HistoryEntry.Kind.SWAP);
    } catch (RunFailure | BadInputException | BrokenExtensionException refused) {
      throw controller.refuse(due.policy(), refused);
    }
  }

  /** Lets the fallback take over, unless there is none or it is what failed. */
  private void fallBack(RunFailure failure) {
    PolicySpec fallback = options.fallback();
    PolicyState failed = controller.state();
    if (fallback == null || (failed.fault() != null && fallback.equals(failed.spec()))) {
      throw failure;
    }
    try {
      controller.swap(fallback, false, HistoryEntry.Kind.FALLBACK);
    } catch (RunFailure | BadInputException | BrokenExtensionException refused) {
      throw new RunFailure(
          failure.getMessage() + " The fallback could not take over: " + refused.getMessage());
    }
  }

  /** Whether some code in use is no longer on offer. Any thread may ask. */
  boolean isOutdated() {
    return controller.isOutdated() || stepper.observers.isOutdated();
  }

  void detachOutdated() {
    controller.detachIfOutdated();
    stepper.observers.detachOutdated();
  }

  void close() {
    // First, so that no new helper threads are started when the policy leaves.
    stepper.abandon();
    controller.close();
    stepper.close();
  }

  RunTotals status() {
    Simulation simulation = stepper.simulation();
    PolicyState policy = controller.inCharge();
    return new RunTotals(
        simulation.slot(),
        stepper.timeline().planned().slots(),
        policy.label(),
        policy.versions(),
        simulation.arrived(),
        simulation.completed(),
        simulation.backlog(),
        simulation.totalCost(),
        Optional.ofNullable(policy.fault()));
  }

  List<HistoryEntry> fullHistory() {
    Stream<HistoryEntry> events = stepper.timeline().eventsBefore(stepper.slot()).stream();
    return Stream.concat(history.stream(), events)
        .sorted(Comparator.comparingLong(HistoryEntry::slot))
        .toList();
  }

  RunRecord result() {
    if (stepper.slot() == 0) {
      throw new BadInputException(
          Code.CONFLICT, "", "The run has no result yet: it is still at slot 0. Step it first.");
    }
    stepper.requireSound();
    Simulation simulation = stepper.simulation();
    Recorder recorder = stepper.recorder();
    Timeline timeline = stepper.timeline();
    long last = stepper.slot() - 1;
    SortedMap<String, Double> figures = stepper.observers.figures();
    return new RunRecord(
        timeline.scenario(stepper.slot(), recorder.means().from()),
        status(),
        recorder.means(),
        recorder.verdict(timeline.arrivalPeriodAt(last), timeline.pricePeriodAt(last)),
        stepper.slotsPerSecond(),
        simulation.usage(),
        simulation.delays(),
        Views.placement(simulation, timeline),
        recorder.curve(),
        fullHistory(),
        figures,
        Stream.concat(warnings().stream(), stepper.observers.absences().stream()).toList());
  }

  List<String> warnings() {
    return history.stream()
        .filter(entry -> entry.kind() == HistoryEntry.Kind.WARNING)
        .map(HistoryEntry::text)
        .toList();
  }

  RunState state() {
    stepper.requireSound();
    PolicyState policy = controller.savedState();
    return new RunState(
        stepper.slot(),
        options.withSwaps(List.copyOf(swaps)),
        policy,
        stepper.simulation().save(),
        stepper.recorder().save(),
        stepper.observers.save(),
        List.copyOf(history));
  }
}
