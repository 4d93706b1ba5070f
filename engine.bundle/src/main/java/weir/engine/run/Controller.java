package weir.engine.run;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.api.Memory;
import weir.api.Policy;
import weir.engine.catalog.PolicySpec;
import weir.engine.catalog.ResolvedPolicy;
import weir.model.extension.BrokenExtensionException;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;
import weir.sim.HistoryEntry;
import weir.sim.PolicyInfo;
import weir.sim.PolicyVersion;
import weir.sim.RunFailure;

/**
 * The life of a run's policy: taking over, being updated, failing, being closed. For one thread at
 * a time.
 *
 * <p>Without an instance, a policy has only its {@link PolicyState}. That state's memory is dropped
 * as soon as the policy decides a slot, so it is never stale; and an instance that has failed is
 * never asked for it.
 */
final class Controller {
  private enum Phase {
    /** The run has no policy, so only its caller can decide. */
    NO_POLICY,
    /** An instance is ready to decide. No other phase has one. */
    ATTACHED,
    /** Its code was withdrawn or has not been used yet. The next step waits for it. */
    DETACHED,
    /** Its code is missing or could not start. Each step tries again. */
    STALLED,
    /** It failed while nobody was stepping. The next step reports that. */
    FAILED_UNREPORTED,
    /** It failed by its own fault. Only new code is tried, unless a swap asks for the same. */
    FAILED
  }

  private final PolicyCode code;
  private final Stepper stepper;
  private final List<HistoryEntry> history;
  private Phase phase;
  private PolicyState state;
  private long memorySlot;
  private @Nullable Policy policy;

  /** The entry of whoever decides now: the caller, or else the policy. */
  private @Nullable HistoryEntry turn;

  /** What the policy was last made from in this process. */
  private volatile @Nullable ResolvedPolicy source;

  private @Nullable DependencyWatch dependencies;

  Controller(PolicyCode code, PolicyState state) {
    this.code = code;
    this.state = state;
    stepper = code.stepper();
    history = stepper.history;
    memorySlot = stepper.slot();
    phase =
        state.versions().isEmpty()
            ? Phase.NO_POLICY
            : state.fault() == null ? Phase.DETACHED : Phase.FAILED;
    turn = history.stream().filter(HistoryEntry::beginsTurn).reduce((a, b) -> b).orElse(null);
  }

  PolicyState state() {
    return stepper.slot() == memorySlot ? state : state.withMemory(null);
  }

  /** Whoever decided the last slot, or has taken over since. */
  PolicyState inCharge() {
    return callerDecides() ? PolicyState.CALLER : state();
  }

  private boolean callerDecides() {
    return turn != null && turn.byCaller();
  }

  /** The state with all that was learned. */
  PolicyState savedState() {
    Policy attached = policy;
    if (attached != null) {
      state = state.withMemory(ask(attached::save, " while saving its state"));
      memorySlot = stepper.slot();
    }
    return state();
  }

  /** What the policy publishes; nothing while it has no instance or the caller decides. */
  Map<String, double[]> figures() {
    Policy attached = policy;
    return attached == null || callerDecides()
        ? Map.of()
        : ask(into -> attached.publish(into::put), " while publishing its figures");
  }

  /** A policy that cannot answer goes on, unless it is stuck. */
  private Map<String, double[]> ask(Consumer<Memory> question, String during) {
    try {
      return stepper.thread.collect(question);
    } catch (PluginFault fault) {
      String predicate = fault.getMessage() + during;
      throw fault.isStuck() ? fail(predicate) : stepper.failure(state.label(), predicate);
    }
  }

  /** Makes a new run's first policy, if it has one. */
  void start(@Nullable ResolvedPolicy first) {
    record(HistoryEntry.Kind.START, state, first, state);
    try {
      if (first != null) {
        attach(first, null);
      }
    } catch (RunFailure failure) {
      throw stop(failure, Phase.STALLED);
    }
  }

  /** Puts another policy in charge. If it cannot be made, the present one stays. */
  HistoryEntry swap(PolicySpec spec, boolean fresh, HistoryEntry.Kind kind) {
    ResolvedPolicy next = code.resolve(spec);
    attach(next, state.hasSameCore(next) && !fresh ? savedState().memory() : null);
    HistoryEntry entry = record(kind, state, next, state);
    detachIfOutdated();
    return entry;
  }

  /**
   * Notes that the caller decides the next slot. The policy waits, with all that it has learned.
   */
  void yieldToCaller() {
    if (!callerDecides()) {
      record(HistoryEntry.Kind.SWAP, PolicyState.CALLER, null, PolicyState.CALLER);
    }
    if (memorySlot == stepper.slot()) {
      memorySlot++;
    }
  }

  /** Notes that the attached policy decides the next slot. */
  void takeBack() {
    if (callerDecides()) {
      record(HistoryEntry.Kind.SWAP, state.withMemory(Map.of()), source, state);
    }
  }

  /** Whether the code in use is no longer on offer. Any thread may ask. */
  boolean isOutdated() {
    ResolvedPolicy used = source;
    return used != null && !used.isCurrent();
  }

  /** Lets go of outdated code, keeping what it has learned. */
  void detachIfOutdated() {
    if (phase == Phase.ATTACHED && isOutdated()) {
      detach();
    }
  }

  /** As {@link DependencyWatch#hasChanged}. A pinned run looks for itself, when it has ended. */
  boolean hasNewDependencies(boolean sure) {
    return dependencies != null && !code.isPinned() && dependencies.hasChanged(sure);
  }

  private void detach() {
    try {
      savedState();
      release(Phase.DETACHED);
    } catch (RunFailure failure) {
      stop(failure, Phase.FAILED_UNREPORTED);
    }
  }

  /** Makes a resumed run's policy at once, unless it had failed or there is none. */
  void resume() {
    if (phase == Phase.DETACHED) {
      ready(false);
    }
  }

  /**
   * The instance for the next slot, or null while its bundle may yet come back.
   *
   * @param patient whether there is time left to wait
   */
  @Nullable Policy ready(boolean patient) {
    if (phase == Phase.ATTACHED && (hasNewDependencies(false) || isOutdated())) {
      detach();
    }
    if (phase == Phase.FAILED_UNREPORTED || (phase == Phase.FAILED && !hasNewCode())) {
      phase = Phase.FAILED;
      throw new RunFailure(String.valueOf(state.fault()));
    }
    if (phase == Phase.NO_POLICY) {
      throw new BadInputException(
          Code.MISSING,
          "policy",
          "The run has no policy. Swap one in, or decide each slot yourself.");
    }
    return phase == Phase.ATTACHED ? policy : findCode(patient);
  }

  private @Nullable Policy findCode(boolean patient) {
    if (source != null && code.isPinned()) {
      throw fail("was updated or unloaded, and this run must keep to one version");
    }
    // While a bundle is replaced, a duplicate from another one holds its name for a moment.
    if (patient
        && phase == Phase.DETACHED
        && source != null
        && !code.isOffered(state, PolicyVersion::bundle)) {
      return null;
    }
    if (code.isOffered(state, PolicyVersion::name)) {
      return reattach();
    }
    if (phase != Phase.DETACHED) {
      throw new RunFailure(String.valueOf(state.fault()));
    }
    String limit = Watchdog.spell(code.options().timeLimit());
    throw stop(
        stepper.failure(state.label(), "was unloaded, and did not come back within " + limit),
        Phase.STALLED);
  }

  private boolean hasNewCode() {
    return source != null
        ? isOutdated() || hasNewDependencies(true)
        : !code.isOffered(state, version -> version);
  }

  private @Nullable Policy reattach() {
    boolean updated = source != null || hasNewCode() || phase != Phase.DETACHED;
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
      throw stop(failure(state.label(), "cannot go on in its new version", refused), Phase.STALLED);
    }
    if (updated || !before.dependencies().equals(state.dependencies())) {
      record(HistoryEntry.Kind.UPDATE, state, next, before);
    }
    return ready(true);
  }

  private void attach(ResolvedPolicy next, @Nullable Map<String, double[]> memory) {
    // The dependencies are noted first, so that a change while it is made shows at the next look.
    DependencyWatch watch = new DependencyWatch(next);
    Policy made = code.create(next, memory);
    release(Phase.ATTACHED);
    policy = made;
    state = PolicyState.of(next, watch.original(), memory);
    memorySlot = stepper.slot();
    source = next;
    dependencies = watch;
    // The thread is started now, so that no step has to.
    stepper.thread.watchdog();
  }

  /** The one way in which an instance leaves, so that each is closed exactly once. */
  private void release(Phase next) {
    Policy leaving = policy;
    policy = null;
    phase = next;
    if (leaving != null) {
      code.close(leaving, state.label());
    }
  }

  private HistoryEntry record(
      HistoryEntry.Kind kind, PolicyState who, @Nullable ResolvedPolicy from, PolicyState before) {
    turn =
        who.takeover(
            stepper.slot(),
            kind,
            from == null ? List.of() : from.policies(),
            before.dependencies());
    history.add(turn);
    return turn;
  }

  /** Notes that a scheduled policy could not take over from the present one. */
  RunFailure refuse(PolicySpec spec, RuntimeException refused) {
    RunFailure failure = failure(spec.toString(), "cannot take over", refused);
    stepper.noteFault(spec.toString(), String.valueOf(failure.getMessage()));
    return failure;
  }

  /** Drops an instance that has failed. */
  RunFailure fail(String predicate) {
    release(Phase.FAILED); // At once, in case it has filled the heap.
    return stop(stepper.failure(state.label(), predicate), Phase.FAILED);
  }

  private RunFailure stop(RunFailure failure, Phase next) {
    String message = String.valueOf(failure.getMessage());
    if (!message.equals(state.fault())) {
      stepper.noteFault(state.label(), message);
    }
    state = state.withFault(message);
    release(next);
    return failure;
  }

  private RunFailure failure(String label, String predicate, RuntimeException refused) {
    String reason = String.valueOf(refused.getMessage()).replaceFirst("\\.$", "");
    return refused instanceof RunFailure known
        ? known
        : stepper.failure(label, predicate + ": " + reason);
  }

  void close() {
    release(Phase.NO_POLICY);
    source = null;
  }
}
