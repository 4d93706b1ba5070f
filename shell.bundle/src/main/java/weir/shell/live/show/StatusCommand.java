package weir.shell.live.show;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.shell.live.StatusText;
import weir.sim.Run;
import weir.sim.RunStatus;
import weir.sim.Weir;

/** Shows a live run's slot, policy and totals. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "status",
    topic = Topic.LIVE,
    summary = "Show where a live run stands",
    examples = {"status", "status --json"})
public final class StatusCommand extends LiveCommand {

  @Activate
  public StatusCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    RunStatus status = run.status();
    return console.show(status, () -> StatusText.table(status));
  }
}
