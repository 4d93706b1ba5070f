package weir.engine.live;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.api.PolicyProvider;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.checkpoint.Checkpoint;
import weir.engine.run.PolicyState;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.engine.run.ScheduledSwap;
import weir.sim.PolicyVersion;
import weir.sim.Run;

/** The runs that are open, and the names of those that are shared. Thread-safe. */
public final class LiveRuns {
  final LentPolicies lent;
  private final PolicyCatalog catalog;
  private final Set<LiveRun> open = ConcurrentHashMap.newKeySet();
  private final Map<String, Run> shared = new LinkedHashMap<>();
  private int unnamed;
  private volatile boolean closed;

  public LiveRuns(PolicyCatalog catalog) {
    this.catalog = catalog;
    lent = new LentPolicies(catalog);
  }

  PolicyCatalog catalog() {
    return catalog;
  }

  /**
   * Opens a run that goes on from a checkpoint.
   *
   * @param label what warnings call the checkpoint
   * @param policy one to swap to at once, if any
   */
  public Run resume(String label, Checkpoint checkpoint, @Nullable String policy) {
    return resume(label, checkpoint, policy, null);
  }

  /** The same, for a run that keeps an object on offer. */
  Run resume(
      String label,
      Checkpoint checkpoint,
      @Nullable String policy,
      @Nullable PolicyProvider object) {
    PolicySpec instead = policy == null ? null : PolicySpec.parse(policy);
    PolicyState saved = checkpoint.state().policy();
    for (PolicyVersion needed : saved.versions()) {
      if (instead == null && saved.fault() == null && catalog.find(needed.name()).isEmpty()) {
        throw new BadInputException(
            Code.UNKNOWN_NAME,
            "policy",
            "The run's policy '%s' (from %s %s) is not loaded. Load it, or name another."
                .formatted(needed.name(), needed.bundle(), needed.version()));
      }
    }
    Runner runner =
        Runner.resume(catalog, checkpoint.scenario().timeline(), checkpoint.state(), instead);
    List<String> doubts = new ArrayList<>(checkpoint.doubts());
    if (instead == null) {
      doubts.addAll(changesSince(label, checkpoint, runner));
    }
    return keep(
        new LiveRun(
            this, runner, checkpoint.origin(), checkpoint.scenario(), doubts, lent.lease(object)));
  }

  private List<String> changesSince(String label, Checkpoint checkpoint, Runner runner) {
    PolicyState saved = checkpoint.state().policy();
    List<PolicyVersion> now = runner.status().versions();
    List<String> doubts = new ArrayList<>();
    // There are none while the caller decides.
    if (!now.isEmpty() && !now.equals(saved.versions())) {
      doubts.add(
          "%s was saved with %s, and goes on with %s, which may decide differently."
              .formatted(label, saved.versions(), now));
    } else if (checkpoint.differsFrom(buildOf(saved))) {
      doubts.add(
          "%s was saved with another build of %s, which may have decided differently."
              .formatted(label, saved.versions()));
    }
    String changes = saved.dependencies().changesTo(runner.dependencies());
    if (!changes.isEmpty()) {
      doubts.add(
          "%s: '%s' may decide differently than when it was saved, after a change in %s."
              .formatted(label, saved.label(), changes));
    }
    return doubts;
  }

  /** A hash of the code with which a policy would go on now. */
  String buildOf(PolicyState policy) {
    return new weir.engine.experiment.code.Code(
            policy.versions().stream()
                .flatMap(it -> catalog.registry().find(PolicyProvider.class, it.name()).stream())
                .toList())
        .build();
  }

  /** Lists a run under a name, or for null under the next free one, and returns that. */
  synchronized String share(Run run, @Nullable String name) {
    if (name != null && (name.isBlank() || name.chars().anyMatch(Character::isISOControl))) {
      throw new BadInputException(
          Code.INVALID, "run", "A run's name must be visible text. Give another, or none.");
    }
    if (name != null && !shared.getOrDefault(name, run).equals(run)) {
      throw new BadInputException(
          Code.CONFLICT,
          "run",
          "A run called '" + name + "' is already open. Close it, or choose another name.");
    }
    shared.values().remove(run);
    String chosen = name;
    while (chosen == null || shared.putIfAbsent(chosen, run) != null) {
      chosen = "run" + ++unnamed;
    }
    return chosen;
  }

  /** In the order of sharing. */
  public synchronized List<Run> shared() {
    return List.copyOf(shared.values());
  }

  Run keep(LiveRun run) {
    open.add(run);
    if (closed) {
      run.close();
      requireOpen();
    }
    return run;
  }

  public void requireOpen() {
    if (closed) {
      throw new IllegalStateException("This Weir has been closed.");
    }
  }

  /** The files that a run's policies were given, or will be. */
  static Stream<Path> filesOf(Runner run) {
    Stream<PolicySpec> used =
        run.history().stream()
            .filter(it -> !it.dependencies().files().isEmpty())
            .map(it -> PolicySpec.parse(it.subject()));
    return filesOf(used, run.options());
  }

  /** The files that some policies are given, and those that a run has yet to turn to. */
  static Stream<Path> filesOf(Stream<PolicySpec> policies, RunSettings settings) {
    Stream<PolicySpec> later =
        Stream.concat(
            settings.swaps().stream().map(ScheduledSwap::policy),
            Stream.ofNullable(settings.fallback()));
    // Any value counts, since only a policy that is loaded can tell which are files.
    return Stream.concat(policies, later)
        .flatMap(spec -> spec.parameters().values().stream())
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath);
  }

  synchronized void closed(LiveRun run) {
    open.remove(run);
    shared.values().remove(run);
  }

  public void closeAll() {
    closed = true;
    List.copyOf(open).forEach(LiveRun::close);
  }
}
