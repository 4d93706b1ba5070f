package weir.engine.live;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import weir.api.BadInputException;
import weir.api.PolicyProvider;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.experiment.code.Code;
import weir.engine.run.PolicyState;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.model.document.LoadedScenario;
import weir.model.input.Spelling;
import weir.sim.PolicyVersion;

/**
 * The live runs that are open, by name. Thread-safe. Immediate, since a delayed component may be
 * deactivated between two commands.
 */
@Component(service = LiveRuns.class, immediate = true)
public final class LiveRuns implements AutoCloseable {
  private final PolicyCatalog catalog;
  private final List<LiveRun> open = new CopyOnWriteArrayList<>();
  private int unnamed;

  @Activate
  public LiveRuns(@Reference PolicyCatalog catalog) {
    this.catalog = catalog;
  }

  /**
   * Opens a run at slot 0.
   *
   * @param name null for the next free one
   * @param opening as {@link LiveRun#opening}
   */
  public LiveRun open(
      @Nullable String name,
      List<String> opening,
      LoadedScenario loaded,
      PolicySpec policy,
      RunSettings options) {
    requireFree(name);
    return keep(
        name,
        Runner.start(catalog, loaded.scenario(), policy, options),
        opening,
        LiveScenario.of(loaded));
  }

  /**
   * Opens a run that goes on from a moment of another.
   *
   * @param instead a policy to swap to at once, if any
   */
  public LiveRun resume(@Nullable String name, Moment moment, @Nullable PolicySpec instead) {
    requireFree(name);
    PolicyState saved = moment.state().policy();
    for (PolicyVersion needed : saved.versions()) {
      if (instead == null && saved.fault() == null && catalog.find(needed.name()).isEmpty()) {
        throw new BadInputException(
            "The run's policy '%s' (from %s %s) is not loaded. Load it, or name another with --policy."
                .formatted(needed.name(), needed.bundle(), needed.version()));
      }
    }
    Runner run = Runner.resume(catalog, moment.course().timeline(), moment.state(), instead);
    return keep(name, run, moment.opening(), moment.course());
  }

  private synchronized LiveRun keep(
      @Nullable String name, Runner run, List<String> opening, LiveScenario course) {
    try {
      requireFree(name);
    } catch (BadInputException takenMeanwhile) {
      run.close();
      throw takenMeanwhile;
    }
    String chosen = name;
    while (chosen == null || find(chosen).isPresent()) {
      chosen = "run" + ++unnamed;
    }
    LiveRun live = new LiveRun(chosen, run, opening, course);
    open.add(live);
    return live;
  }

  private void requireFree(@Nullable String name) {
    if (name != null && (name.isBlank() || name.chars().anyMatch(Character::isISOControl))) {
      throw new BadInputException("A run's name must be visible text. Give another, or none.");
    }
    if (name != null && find(name).isPresent()) {
      throw new BadInputException(
          "A run called '" + name + "' is already open. Close it, or choose another name.");
    }
  }

  /** The {@link Code#build} with which a run would go on from a moment now. */
  public String buildFor(Moment moment) {
    List<PolicyVersion> needed = moment.state().policy().versions();
    return new Code(
            needed.stream()
                .flatMap(it -> catalog.registry().find(PolicyProvider.class, it.name()).stream())
                .toList())
        .build();
  }

  public Optional<LiveRun> find(String name) {
    return open.stream().filter(live -> live.name().equals(name)).findFirst();
  }

  /** The run of a name, or for null the one opened last. Refuses in words if there is none. */
  public LiveRun pick(@Nullable String name) {
    List<LiveRun> all = all();
    if (all.isEmpty()) {
      throw new BadInputException(
          "No live run is open. Start one with 'open SCENARIO' or 'restore FILE', in the shell or in"
              + " a script: weir -c 'open paper; step 100; status'.");
    }
    if (name == null) {
      return all.get(all.size() - 1);
    }
    List<String> names = all.stream().map(LiveRun::name).toList();
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "No run is called '" + name + "'. " + Spelling.suggest(name, names)));
  }

  /** In the order of opening. */
  public List<LiveRun> all() {
    return List.copyOf(open);
  }

  public void close(LiveRun live) {
    open.remove(live);
    live.close();
  }

  @Deactivate
  @Override
  public void close() {
    all().forEach(this::close);
  }
}
