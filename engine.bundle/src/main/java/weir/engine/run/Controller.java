package weir.engine.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.Policy;
import weir.engine.catalog.PolicySpec;
import weir.engine.catalog.ResolvedPolicy;
import weir.engine.experiment.code.PolicyDependencies;
import weir.model.extension.BrokenExtensionException;
import weir.model.guard.PolicyFault;
import weir.model.guard.Watchdog;
import weir.sim.HistoryEntry;
import weir.sim.PolicyInfo;
import weir.sim.PolicyVersion;
import weir.sim.RunFailure;

/**
 * The life of a run's policy: taking over, being updated, failing. For one thread at a time.
 *
 * <p>The policy is either attached, with an instance that decides, or detached, with only its
 * {@link PolicyState}. That state's memory is dropped as soon as a slot passes, so it is never
 * stale; and an instance that has failed is never asked for it.
 */
final class Controller {
  private final PolicyCode code;
  private final Stepper stepper;
  private final List<HistoryEntry> history;
  private PolicyState state;
  private long memorySlot;
  private @Nullable Policy policy;

  /** What the policy was last made from in this process. */
  private volatile @Nullable ResolvedPolicy source;

  /** Whether the fault is the policy's own, so that the same code is not tried again unasked. */
  private boolean condemned;

  private boolean faultUnreported;

  Controller(PolicyCode code, PolicyState state, List<HistoryEntry> history) {
    this.code = code;
    stepper = code.stepper();
    this.state = state;
    this.history = history;
    memorySlot = stepper.slot();
    condemned = state.fault() != null;
  }

  PolicyState state() {
    return stepper.slot() == memorySlot ? state : state.withMemory(null);
  }

  /** The state with all that was learned. A policy that cannot save it goes on, unless stuck. */
  PolicyState savedState() {
    Policy attached = policy;
    if (attached != null) {
      try {
        state = state.withMemory(code.memoryOf(attached));
        memorySlot = stepper.slot();
      } catch (PolicyFault fault) {
        String predicate = fault.getMessage() + " while saving its state";
        throw fault.isStuck() ? fail(predicate) : failure(state.label(), predicate);
      }
    }
    return state();
  }

  /** Makes a new run's first policy. */
  void start(ResolvedPolicy first) {
    record(HistoryEntry.Kind.START, first, state);
    try {
      attach(first, null);
    } catch (RunFailure failure) {
      throw stop(failure, false);
    }
  }

  /** Puts another policy in charge. If it cannot be made, the present one stays. */
  HistoryEntry swap(PolicySpec spec, boolean fresh, HistoryEntry.Kind kind) {
    ResolvedPolicy next = code.resolve(spec);
    boolean same = next.entries().get(next.entries().size() - 1).name().equals(state.core().name());
    attach(next, same && !fresh ? savedState().memory() : null);
    HistoryEntry entry = record(kind, next, state);
    detachIfOutdated();
    return entry;
  }

  /** Whether the code in use is no longer on offer. Any thread may ask. */
  boolean isOutdated() {
    ResolvedPolicy used = source;
    return used != null && !used.isCurrent();
  }

  /** Lets go of outdated code, keeping what it has learned. */
  void detachIfOutdated() {
    if (policy != null && isOutdated()) {
      detach();
    }
  }

  /**
   * Whether the policy has other dependencies than it was made with. A dynamic reference or a
   * {@code @Modified} method changes them without withdrawing it.
   */
  boolean hasNewDependencies() {
    ResolvedPolicy used = source;
    return used != null
        && !code.isPinned()
        && used.isCurrent()
        && !state.dependencies().equals(PolicyDependencies.of(used.entries()));
  }

  private void detach() {
    try {
      savedState();
    } catch (RunFailure failure) {
      if (policy != null) {
        stop(failure, true);
      }
      faultUnreported = true;
    }
    policy = null;
  }

  /**
   * The instance for the next slot, or null while its bundle may yet come back.
   *
   * @param patient whether there is time left to wait
   */
  @Nullable Policy ready(boolean patient) {
    if (policy != null && (hasNewDependencies() || isOutdated())) {
      detach();
    }
    if (policy != null) {
      return policy;
    }
    String fault = state.fault();
    if (fault != null && (faultUnreported || (condemned && !hasNewCode()))) {
      faultUnreported = false;
      throw new RunFailure(fault);
    }
    if (source != null && code.isPinned()) {
      throw fail("was updated or unloaded, and this run must keep to one version");
    }
    // While a bundle is replaced, a duplicate from another one holds its name for a moment.
    if (patient
        && fault == null
        && source != null
        && !code.isOffered(state, PolicyVersion::bundle)) {
      return null;
    }
    if (!code.isOffered(state, PolicyVersion::name)) {
      String limit = Watchdog.spell(code.options().timeLimit());
      String predicate = "was unloaded, and did not come back within " + limit;
      throw fault != null ? new RunFailure(fault) : stop(failure(state.label(), predicate), false);
    }
    return reattach();
  }

  private boolean hasNewCode() {
    return source != null
        ? isOutdated() || hasNewDependencies()
        : !code.isOffered(state, version -> version);
  }

  private @Nullable Policy reattach() {
    boolean updated = source != null || hasNewCode() || state.fault() != null;
    PolicyState before = state;
    List<PolicyInfo> offered = code.offered(state);
    ResolvedPolicy next;
    try {
      next = code.resolve(state.spec());
      attach(next, state().memory());
    } catch (RunFailure | BadInputException | BrokenExtensionException refused) {
      if (!code.offered(state).equals(offered) || offered.size() < state.versions().size()) {
        return null; // It was withdrawn again meanwhile.
      }
      throw stop(failure(state.label(), "cannot go on in its new version", refused), false);
    }
    if (updated || !before.dependencies().equals(state.dependencies())) {
      record(HistoryEntry.Kind.UPDATE, next, before);
    }
    return ready(true);
  }

  private void attach(ResolvedPolicy next, @Nullable Map<String, double[]> memory) {
    // The dependencies are noted first, so that a change while it is made shows at the next look.
    PolicyState made = PolicyState.of(next, memory);
    policy = code.create(next, memory);
    state = made;
    memorySlot = stepper.slot();
    source = next;
    faultUnreported = false;
  }

  private HistoryEntry record(HistoryEntry.Kind kind, ResolvedPolicy from, PolicyState before) {
    HistoryEntry entry =
        state.takeover(stepper.slot(), kind, from.entries(), before.dependencies());
    history.add(entry);
    return entry;
  }

  /** Notes that a scheduled policy could not take over from the present one. */
  RunFailure refuse(PolicySpec spec, RuntimeException refused) {
    RunFailure failure = failure(spec.toString(), "cannot take over", refused);
    String message = String.valueOf(failure.getMessage());
    history.add(HistoryEntry.of(stepper.slot(), HistoryEntry.Kind.FAULT, spec.toString(), message));
    return failure;
  }

  /** Drops an instance that has failed. */
  RunFailure fail(String predicate) {
    policy = null; // At once, in case it has filled the heap.

    return stop(failure(state.label(), predicate), true);
  }

  private RunFailure stop(RunFailure failure, boolean forGood) {
    String message = String.valueOf(failure.getMessage());
    if (!message.equals(state.fault())) {
      history.add(HistoryEntry.of(stepper.slot(), HistoryEntry.Kind.FAULT, state.label(), message));
    }
    policy = null;
    state = state.withFault(message);
    condemned = forGood;
    return failure;
  }

  private RunFailure failure(String label, String predicate) {
    return RunFailure.of(label, stepper.slot(), predicate);
  }

  private RunFailure failure(String label, String predicate, RuntimeException refused) {
    String reason = String.valueOf(refused.getMessage()).replaceFirst("\\.$", "");
    return refused instanceof RunFailure known ? known : failure(label, predicate + ": " + reason);
  }

  void close() {
    policy = null;
    source = null;
  }
}
