package weir.engine.live;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.api.Policy;
import weir.engine.catalog.PolicySpec;
import weir.engine.checkpoint.Checkpoint;
import weir.engine.checkpoint.Checkpoints;
import weir.engine.experiment.result.StoredFigures;
import weir.engine.run.PolicyState;
import weir.engine.run.RunRecord;
import weir.engine.run.RunState;
import weir.engine.run.RunTotals;
import weir.engine.run.Runner;
import weir.engine.scenario.ScenarioSource;
import weir.engine.timeline.LiveScenario;
import weir.model.document.Names;
import weir.model.input.InputFile;
import weir.sim.Caveat;
import weir.sim.Caveat.Kind;
import weir.sim.CurvePoint;
import weir.sim.Dependencies;
import weir.sim.ExtensionInfo;
import weir.sim.HistoryEntry;
import weir.sim.NodeState;
import weir.sim.Observation;
import weir.sim.QueueState;
import weir.sim.Run;
import weir.sim.RunResult;
import weir.sim.RunStatus;
import weir.sim.RunStatus.State;
import weir.sim.Scenario;
import weir.sim.SlotOutcome;

/** A {@link Runner} with a name, a scenario that can be changed, and a player. */
final class LiveRun implements Run {
  private final LiveRuns runs;
  private final Runner runner;
  private final ScenarioSource origin;
  private final List<String> doubts;
  private final LentPolicies.Lease lease;
  private final Player player;
  private final ScenarioEditor editor;

  private volatile String name = "the run";

  LiveRun(
      LiveRuns runs,
      Runner runner,
      ScenarioSource origin,
      LiveScenario scenario,
      List<String> doubts,
      LentPolicies.Lease lease) {
    this.runs = runs;
    this.runner = runner;
    this.origin = origin;
    editor = new ScenarioEditor(runner, scenario);
    this.doubts = doubts;
    this.lease = lease;
    player = new Player(runner);
  }

  @Override
  public Run share() {
    name = betweenSlots(() -> runs.share(this, null));
    return this;
  }

  @Override
  public Run share(String wanted) {
    name = betweenSlots(() -> runs.share(this, wanted));
    return this;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Scenario scenario() {
    Stream<Path> data = editor.scenario().inputs().stream().map(InputFile::path);
    return origin.alsoReading(Stream.concat(data, LiveRuns.filesOf(runner)).toList());
  }

  @Override
  public List<Caveat> caveats() {
    return Stream.concat(aboutTheInput(), all(Kind.FAULT, runner.warnings())).toList();
  }

  private Stream<Caveat> aboutTheInput() {
    return Stream.concat(
        all(Kind.INPUT, editor.scenario().current().warnings()), all(Kind.RESTORED, doubts));
  }

  @Override
  public List<ExtensionInfo> extensions() {
    return Stream.concat(editor.scenario().builds().keySet().stream(), runner.observers().stream())
        .map(runs.catalog()::describeAny)
        .toList();
  }

  @Override
  public RunStatus step(long slots) {
    if (slots < 0) {
      throw new BadInputException(
          Code.INVALID,
          "slots",
          "Cannot step " + slots + " slots: a run only goes forward. Give 0 or more.");
    }
    pause();
    long left = slots;
    do {
      // More than once only if another thread has used up the room.
      editor.makeRoom(name, left);
      left = advance(left);
    } while (left > 0);
    return status();
  }

  private long advance(long slots) {
    return Cancellation.of(() -> runner.advance(slots));
  }

  @Override
  public Observation observe() {
    return runner.observe();
  }

  @Override
  public SlotOutcome decide(Policy decider) {
    pause();
    return runner.decide(decider);
  }

  @Override
  public Map<String, double[]> published() {
    return runner.figures();
  }

  @Override
  public RunResult complete() {
    pause();
    advance(Long.MAX_VALUE);
    return result();
  }

  @Override
  public void play(Listener listener) {
    player.play(OptionalDouble.empty(), listener);
  }

  @Override
  public void play(double pace, Listener listener) {
    if (!(pace > 0)) {
      throw new BadInputException(
          Code.INVALID, "pace", "The pace cannot be " + pace + ": give slots per second, above 0.");
    }
    player.play(OptionalDouble.of(pace), listener);
  }

  @Override
  public boolean pause() {
    return player.pause();
  }

  @Override
  public void await() {
    if (runner.isHeld()) {
      throw new IllegalStateException("A run that is held between two slots cannot be waited for.");
    }
    player.await();
  }

  @Override
  public HistoryEntry swap(String policy, boolean fresh) {
    return runner.swap(PolicySpec.parse(policy), fresh);
  }

  @Override
  public List<HistoryEntry> set(List<String> settings) {
    return editor.set(name, settings);
  }

  @Override
  public List<HistoryEntry> fail(String... parts) {
    return editor.outage(name, List.of(parts), true);
  }

  @Override
  public List<HistoryEntry> repair(String... parts) {
    return editor.outage(name, List.of(parts), false);
  }

  @Override
  public Run fork() {
    return copy(null);
  }

  @Override
  public Run fork(String policy) {
    return copy(policy);
  }

  private Run copy(@Nullable String policy) {
    return editor.withCopy(
        "A copy of " + name,
        () -> runs.resume(name, checkpoint(state -> ""), policy, lease.policy()));
  }

  @Override
  public long save(Path file) {
    scenario().checkOutput(file);
    Checkpoint checkpoint = checkpoint(runs::buildOf);
    Checkpoints.save(checkpoint, file);
    return checkpoint.state().slot();
  }

  private Checkpoint checkpoint(Function<PolicyState, String> build) {
    return betweenSlots(
        () -> {
          RunState state = runner.state();
          return new Checkpoint(
              origin, editor.scenario(), state, build.apply(state.policy()), doubts);
        });
  }

  @Override
  public long slot() {
    return runner.slot();
  }

  @Override
  public RunStatus status() {
    return betweenSlots(() -> status(runner.status(), player.pace()));
  }

  private RunStatus status(RunTotals now, OptionalDouble pace) {
    State going = pace.isPresent() ? State.PLAYING : State.PAUSED;
    State state =
        now.fault().isPresent() ? State.FAILED : now.slot() >= now.slots() ? State.ENDED : going;
    // Each step asks for this, and the history is slow to put together.
    Optional<HistoryEntry> fallback =
        runner.options().fallback() == null
            ? Optional.empty()
            : history().stream()
                .filter(it -> it.kind() == HistoryEntry.Kind.FALLBACK)
                .reduce((earlier, later) -> later);
    return new RunStatus(
        name,
        origin.name(),
        state,
        now.slot(),
        now.slots(),
        pace,
        now.policy(),
        now.versions(),
        now.arrived(),
        now.completed(),
        now.queued(),
        now.totalCost(),
        now.fault(),
        fallback);
  }

  @Override
  public RunResult result() {
    Map.Entry<RunStatus, RunRecord> now = betweenSlots(() -> Map.entry(status(), runner.result()));
    RunRecord record = Cancellation.of(now.getValue()::diagnosed);
    return new RunSummary(now.getKey(), record, StoredFigures.of(record), aboutTheInput().toList());
  }

  @Override
  public List<CurvePoint> curve() {
    return runner.curve();
  }

  @Override
  public List<HistoryEntry> history() {
    return runner.history();
  }

  @Override
  public List<QueueState> queues() {
    return runner.queues();
  }

  @Override
  public List<QueueState> queues(String vms) {
    BitSet named = new BitSet();
    Arrays.stream(Names.of(editor.scenario().timeline().planned()).vms(vms)).forEach(named::set);
    return queues().stream().filter(queue -> named.get(queue.vm())).toList();
  }

  @Override
  public List<NodeState> placement() {
    return runner.placement();
  }

  @Override
  public Dependencies dependencies() {
    return runner.dependencies();
  }

  @Override
  public Duration timeLimit() {
    return runner.options().timeLimit();
  }

  @Override
  public boolean measuresDelays() {
    return runner.options().delays();
  }

  @Override
  public <T> T betweenSlots(Supplier<T> action) {
    return runner.betweenSlots(action);
  }

  @Override
  public void close() {
    player.stop();
    runs.closed(this);
    try (lease;
        SeriesFile unused = runner.options().listener() instanceof SeriesFile rows ? rows : null) {
      runner.close();
    }
  }

  private static Stream<Caveat> all(Kind kind, List<String> texts) {
    return texts.stream().map(text -> new Caveat(kind, text));
  }
}
