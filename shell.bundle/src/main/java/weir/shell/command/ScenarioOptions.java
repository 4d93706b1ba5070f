package weir.shell.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.command.Console;
import weir.command.Progress;
import weir.sim.Scenario;
import weir.sim.Weir;

/** The mixin for SCENARIO, the first parameter, and the flags that change it. */
public final class ScenarioOptions {
  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A scenario file, a topology file, or the built-in 'paper'.")
  private String scenario = "";

  @Option(names = "--slots", paramLabel = "N", description = "The number of slots.")
  private @Nullable Long slots;

  @Option(
      names = "--warmup",
      paramLabel = "N",
      description = "The first slots, which means leave out. Default: half of the slots.")
  private @Nullable Long warmup;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of all random numbers.")
  private @Nullable Long seed;

  @Option(
      names = "--set",
      paramLabel = "PATH=JSON",
      description = "Change a value, as in topology.mesh=20. May be repeated.")
  private List<String> settings = new ArrayList<>();

  /** The scenario with the flags applied. Its content is not checked yet. */
  public Scenario open(Weir weir) {
    Scenario opened = weir.scenario(scenario);
    for (String setting : settings) {
      opened = opened.set(setting);
    }
    return with(with(with(opened, "slots", slots), "warmup", warmup), "seed", seed);
  }

  private static Scenario with(Scenario scenario, String key, @Nullable Long value) {
    return value == null ? scenario : scenario.set(key, value.toString());
  }

  /** Reads the scenario and its files, and prints its warnings. */
  public Scenario load(Weir weir, Console console) {
    try (Progress unused = console.progress("Reading " + scenario)) {
      Scenario opened = open(weir);
      opened.warnings().forEach(console::warn);
      return opened;
    }
  }
}
