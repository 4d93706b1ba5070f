package weir.engine.live;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.api.PolicyProvider;
import weir.engine.catalog.PolicySpec;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.engine.run.ScheduledSwap;
import weir.engine.scenario.ScenarioSource;
import weir.engine.timeline.LiveScenario;
import weir.sim.Run;
import weir.sim.RunBuilder;

/** Gathers the choices for a run, and opens it. */
public final class RunSetup implements RunBuilder {
  private final LiveRuns runs;
  private final ScenarioSource scenario;
  private final List<ScheduledSwap> swaps = new ArrayList<>();
  private RunSettings settings = RunSettings.DEFAULTS;
  private @Nullable PolicySpec policy;
  private @Nullable PolicyProvider object;
  private @Nullable Path series;

  public RunSetup(LiveRuns runs, ScenarioSource scenario) {
    this.runs = runs;
    this.scenario = scenario;
  }

  /** Refuses a limit that no call could keep. */
  public static Duration checked(Duration limit) {
    if (limit.compareTo(Duration.ofMillis(1)) < 0 || limit.toDays() > 365) {
      throw new BadInputException(
          Code.INVALID,
          "time-limit",
          "The time limit cannot be " + limit + ": give from 1 ms to a year.");
    }
    return limit;
  }

  @Override
  public RunBuilder policy(String first) {
    policy = PolicySpec.parse(first);
    object = null;
    return this;
  }

  @Override
  public RunBuilder policy(PolicyProvider first) {
    object = first;
    return this;
  }

  @Override
  public RunBuilder swapAt(long slot, String next) {
    if (slot < 0) {
      throw new BadInputException(
          Code.INVALID, "swap", "There is no slot " + slot + " to swap at: slots count from 0.");
    }
    swaps.add(new ScheduledSwap(slot, PolicySpec.parse(next)));
    return this;
  }

  @Override
  public RunBuilder fallback(String next) {
    settings = settings.withFallback(PolicySpec.parse(next));
    return this;
  }

  @Override
  public RunBuilder timeLimit(Duration limit) {
    settings = settings.withTimeLimit(checked(limit));
    return this;
  }

  @Override
  public RunBuilder threads(int threads) {
    if (threads < 1) {
      throw new BadInputException(
          Code.INVALID, "threads", "There cannot be " + threads + " threads: give 1 or more.");
    }
    settings = settings.withThreads(threads);
    return this;
  }

  @Override
  public RunBuilder delays(boolean measured) {
    settings = settings.withDelays(measured);
    return this;
  }

  @Override
  public RunBuilder series(Path file) {

    series = file;
    return this;
  }

  @Override
  public Run open() {
    RunSettings all =
        (series == null ? settings : settings.withListener(new SeriesFile(series)))
            .withSwaps(swaps);
    if (series != null) {
      scenario
          .alsoReading(LiveRuns.filesOf(Stream.ofNullable(policy), all).toList())
          .checkOutput(series);
    }
    LiveScenario live = LiveScenario.of(scenario.loaded());
    LentPolicies.Lease lease = runs.lent.lease(object);
    try {
      PolicySpec first = object == null ? policy : PolicySpec.parse(lease.name);
      Runner runner = Runner.start(runs.catalog(), live.current().scenario(), first, all);
      return runs.keep(new LiveRun(runs, runner, scenario, live, List.of(), lease));
    } catch (RuntimeException refused) {
      lease.close();
      throw refused;
    }
  }
}
