package weir.shell.live.copy;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.shell.live.SharedRuns;
import weir.sim.Run;
import weir.sim.RunStatus;
import weir.sim.Weir;

/** Restores a checkpoint. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "restore",
    topic = Topic.LIVE,
    summary = "Open a live run from a checkpoint file",
    details = {
      "The run goes on bit for bit. A damaged file, or a trace that has changed since, is refused."
    },
    alone =
        "The run ends with this call. To go on with it, use the shell, or a script: weir -c 'restore FILE; step 100; status'",
    examples = {"restore monday.weir", "restore monday.weir --policy dual --name other"})
public final class RestoreCommand implements Command {
  private final Weir weir;

  @Parameters(paramLabel = "FILE", description = "What 'save' wrote.")
  private Path file = Path.of("");

  @Option(names = "--policy", paramLabel = "POLICY", description = "Swap to this policy at once.")
  private @Nullable String policy;

  @Option(names = "--name", paramLabel = "NAME", description = "What to call the run.")
  private @Nullable String name;

  @Activate
  public RestoreCommand(@Reference Weir weir) {
    this.weir = weir;
  }

  @Override
  public Object run(Console console) {
    Run run = restore();
    RunStatus status = SharedRuns.keep(run, name);
    run.caveats().forEach(it -> console.warn(it.text()));
    status.fault().ifPresent(console::warn);
    return LiveCommand.showBriefly(status, console);
  }

  private Run restore() {
    try {
      return policy != null ? weir.restore(file, policy) : weir.restore(file);
    } catch (BadInputException refused) {
      boolean swappable = policy == null && refused.path().equals("policy");
      throw swappable
          ? new BadInputException(
              refused.getMessage() + " --policy names one to go on with.", refused)
          : refused;
    }
  }
}
