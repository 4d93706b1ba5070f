package weir.engine.live;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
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
    scenario.checkOutput(file);
    series = file;
    return this;
  }

  @Override
  public Run open() {
    SeriesFile rows = series == null ? null : new SeriesFile(series);
    RunSettings all = (rows == null ? settings : settings.withListener(rows)).withSwaps(swaps);
    Runner runner = Runner.start(runs.catalog(), scenario.loaded().scenario(), policy, all);
    return new LiveRun(runs, runner, scenario, LiveScenario.of(scenario.loaded()), List.of(), rows);
  }
}
