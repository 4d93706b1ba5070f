package weir.shell.live;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.shell.command.Topic;

/** Pauses a live run. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "pause",
    topic = Topic.LIVE,
    summary = "Stop a playing run between two slots",
    examples = {"pause"})
public final class PauseCommand extends LiveCommand {

  @Activate
  public PauseCommand(@Reference LiveRuns runs) {
    super(runs);
  }

  @Override
  protected Object run(LiveRun live, Console console) throws InterruptedException {
    live.pause();
    return printBriefly(live, console);
  }
}
