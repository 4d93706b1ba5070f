package weir.shell.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.command.Console;
import weir.model.document.LoadedScenario;
import weir.model.document.ScenarioDocument;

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
  public ScenarioDocument document() {
    ScenarioDocument document = ScenarioDocument.open(scenario);
    for (String setting : settings) {
      document = document.with(setting);
    }
    if (slots != null) {
      document = document.withSlots(slots);
    }
    if (warmup != null) {
      document = document.withWarmup(warmup);
    }
    return seed == null ? document : document.withSeed(seed);
  }

  /** Reads the scenario and its files, and prints its warnings. */
  public LoadedScenario load(Console console) {
    LoadedScenario loaded = console.during("Reading " + scenario, () -> document().load());
    loaded.warnings().forEach(console::warn);
    return loaded;
  }
}
