package weir.shell.experiment;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.api.BadInputException;
import weir.shell.command.ScenarioOptions;
import weir.sim.BoundEffort;
import weir.sim.ComparisonBuilder;
import weir.sim.Weir;

/** The arguments that say what an experiment measures. */
final class DesignOptions {
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();

  @Parameters(
      index = "1..*",
      paramLabel = "POLICY",
      description = "NAME or NAME:key=value,... Default: the built-in line-up.")
  private List<String> policies = new ArrayList<>();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "How many seeds, counting up from the scenario's (default: 5).")
  private int seeds = 5;

  @Option(
      names = "--vary",
      paramLabel = "PATH=V1,V2",
      description = "Try each value of a scenario path, or of policy.KEY. May be repeated.")
  private List<String> variations = new ArrayList<>();

  @Option(names = "--delays", description = "Also measure each service's percentiles of delay.")
  private boolean delays;

  @Option(names = "--no-bound", description = "Leave out the bound, and the gaps to it.")
  private boolean noBound;

  @Option(
      names = "--full-bound",
      description = "Work as long on each seed's bound as the bound command does.")
  private boolean fullBound;

  ComparisonBuilder comparison(Weir weir) {
    ComparisonBuilder builder =
        weir.newComparison(scenario.open(weir)).policies(policies.toArray(String[]::new));
    variations.forEach(builder::vary);
    return builder.seeds(seeds).bound(effort()).delays(delays);
  }

  private BoundEffort effort() {
    if (noBound && fullBound) {
      throw new BadInputException("--no-bound and --full-bound contradict each other. Keep one.");
    }
    if (noBound) {
      return BoundEffort.NONE;
    }
    return fullBound ? BoundEffort.FULL : BoundEffort.QUICK;
  }
}
