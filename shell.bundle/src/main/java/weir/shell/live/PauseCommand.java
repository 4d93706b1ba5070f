package weir.shell.live;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.sim.Run;
import weir.sim.Weir;

/** Pauses a live run. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "pause",
    topic = Topic.LIVE,
    summary = "Stop a playing run between two slots",
    examples = {"pause"})
public final class PauseCommand extends LiveCommand {

  @Activate
  public PauseCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    run.pause();
    return showBriefly(run.status(), console);
  }
}
