package weir.shell.live;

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
import weir.shell.command.ScenarioOptions;
import weir.shell.command.Topic;
import weir.shell.run.RunFlags;
import weir.sim.HistoryEntry;
import weir.sim.Run;
import weir.sim.RunStatus;
import weir.sim.Weir;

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
  private final Weir weir;

  @Mixin private final ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private final RunFlags flags = new RunFlags();

  @Option(names = "--name", paramLabel = "NAME", description = "What to call the run.")
  private @Nullable String name;

  @Activate
  public OpenCommand(@Reference Weir weir) {
    this.weir = weir;
  }

  @Override
  public Object run(Console console) {
    Run run = flags.applyTo(weir.newRun(scenario.load(weir, console))).open();
    RunStatus status = SharedRuns.keep(run, name);
    run.history().stream()
        .filter(HistoryEntry::isTrouble)
        .forEach(it -> console.warn(it.toString()));
    return LiveCommand.showBriefly(status, console);
  }
}
