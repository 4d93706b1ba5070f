package weir.shell.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.model.document.LoadedScenario;
import weir.model.document.ScenarioDocument;
import weir.shell.command.ScenarioOptions;
import weir.shell.command.Topic;
import weir.shell.run.HistoryView;
import weir.shell.run.RunFlags;

/** Opens a live run. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "open",
    topic = Topic.LIVE,
    summary = "Open a live run, paused at slot 0",
    alone =
        "The run ends with this call. To go on with it, use the shell, or a script: weir -c 'open paper; step 100; status'",
    examples = {"open paper --policy heuristic", "open paper --slots 1000000 --name long"})
public final class OpenCommand implements Command {
  private final LiveRuns runs;

  @Mixin private final ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private final RunFlags flags = new RunFlags();

  @Option(names = "--name", paramLabel = "NAME", description = "What to call the run.")
  private @Nullable String name;

  @Activate
  public OpenCommand(@Reference LiveRuns runs) {
    this.runs = runs;
  }

  @Override
  public Object run(Console console) {
    LoadedScenario loaded = scenario.load(console);
    LiveRun live =
        runs.open(name, arguments(loaded.document()), loaded, flags.policy(), flags.options());
    HistoryView.faults(live.run().history()).forEach(console::warn);
    return StatusView.of(live).printBriefly(console);
  }

  /** What opens the same document from another folder. */
  private static List<String> arguments(ScenarioDocument document) {
    String source = document.name();
    boolean builtIn = ScenarioDocument.builtIn().contains(source);
    List<String> arguments =
        new ArrayList<>(List.of(builtIn ? source : Path.of(source).toAbsolutePath().toString()));
    document.settings().forEach(setting -> arguments.addAll(List.of("--set", setting)));
    return arguments;
  }
}
