package weir.shell.live;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.command.Command;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.sim.Run;
import weir.sim.RunFailure;
import weir.sim.Weir;

/** Swaps a live run's policy. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "swap",
    topic = Topic.LIVE,
    summary = "Change a live run's policy",
    details = {
      "Queues and placement stay. Another policy starts fresh; the same one with other parameters keeps what it has learned."
    },
    examples = {"swap learn-and-adapt", "swap two-timescale:epsilon=0.05"})
public final class SwapCommand extends LiveCommand {
  @Parameters(paramLabel = "POLICY", description = "NAME or NAME:key=value,...")
  private String policy = "";

  @Option(names = "--fresh", description = "Start fresh even if it is the same policy.")
  private boolean fresh;

  @Activate
  public SwapCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    try {
      return showDone(run, List.of(run.swap(policy, fresh)), console);
    } catch (RunFailure failure) {
      throw new CommandFailure(failure.getMessage() + " The swap was not made.", failure);
    }
  }
}
