package weir.shell.live;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.model.text.JsonFields;
import weir.shell.command.NewCaveats;
import weir.shell.command.Topic;
import weir.sim.Run;
import weir.sim.RunStatus;
import weir.sim.Weir;

/** Closes a live run. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "close",
    topic = Topic.LIVE,
    summary = "End a live run",
    examples = {"close", "close --name run1"})
public final class CloseCommand extends LiveCommand {

  @Activate
  public CloseCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    run.pause();
    RunStatus last = run.status();
    NewCaveats caveats = new NewCaveats(run);
    run.close();
    caveats.warn(console);
    return console.show(
        new JsonFields().putAll(last).put("state", "closed"),
        () -> run.name() + ": closed at slot " + StatusText.position(last));
  }
}
