package weir.shell.live;

import com.google.gson.JsonObject;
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

/** Closes a live run. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "close",
    topic = Topic.LIVE,
    summary = "End a live run",
    examples = {"close", "close --name run1"})
public final class CloseCommand extends LiveCommand {

  @Activate
  public CloseCommand(@Reference LiveRuns runs) {
    super(runs);
  }

  @Override
  protected Object run(LiveRun live, Console console) throws InterruptedException {
    live.pause();
    StatusView last = StatusView.of(live);
    runs.close(live);
    JsonObject status = last.json();
    status.addProperty("state", "closed");
    return console.show(status, () -> live.name() + ": closed at slot " + last.position());
  }
}
