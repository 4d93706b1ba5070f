package weir.engine.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.api.Policy;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.metrics.Recorder;
import weir.engine.sim.Simulation;
import weir.engine.timeline.Timeline;
import weir.engine.view.Views;
import weir.model.extension.BrokenExtensionException;
import weir.model.guard.PolicyFault;
import weir.sim.HistoryEntry;
import weir.sim.RunFailure;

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
      Stepper stepper,
      RunSettings options,
      PolicyState policy,
      List<HistoryEntry> past) {
    this.stepper = stepper;
    this.options = options;
    history = new ArrayList<>(past);
    swaps = new ArrayDeque<>(options.swaps());
    controller = new Controller(new PolicyCode(catalog, options, stepper), policy, history);
  }

  /**
   * Goes some way towards a slot.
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
      ScheduledSwap next = swaps.peek();
      stepper.run(policy, next == null ? target : Math.min(target, next.slot()), othersWait);
    } catch (PolicyFault fault) {
      RunFailure failure = controller.fail(String.valueOf(fault.getMessage()));
      // The policy, or a thread of its own, may still hold the simulation's view and decision.
      stepper.abandon();
      fallBack(failure);
    } catch (RunFailure failure) {
      fallBack(failure);
    }
    return true;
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
  void fallBack(RunFailure failure) {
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

  RunTotals status() {
    Simulation simulation = stepper.simulation();
    PolicyState policy = controller.state();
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
    Stream<HistoryEntry> events =
        stepper.timeline().eventsBefore(stepper.slot()).stream()
            .map(
                it ->
                    HistoryEntry.of(
                        it.slot(),
                        HistoryEntry.Kind.EVENT,
                        it.subject(),
                        it.subject() + ": " + it.effect()));
    return Stream.concat(history.stream(), events)
        .sorted(Comparator.comparingLong(HistoryEntry::slot))
        .toList();
  }

  RunRecord result() {
    if (stepper.slot() == 0) {
      throw new BadInputException(
          "The run has no result yet: it is still at slot 0. Step it first.");
    }
    stepper.requireSound();
    Simulation simulation = stepper.simulation();
    Recorder recorder = stepper.recorder();
    Timeline timeline = stepper.timeline();
    long last = stepper.slot() - 1;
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
        fullHistory());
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
        List.copyOf(history));
  }
}
