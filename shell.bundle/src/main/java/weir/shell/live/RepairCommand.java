package weir.shell.live;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import weir.command.Command;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.sim.Weir;

/** Repairs parts of the network by hand. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "repair",
    topic = Topic.LIVE,
    summary = "Bring VMs or links of a live run back up",
    examples = {"repair 3", "repair '0<->1'"})
public final class RepairCommand extends OutageCommand {

  @Activate
  public RepairCommand(@Reference Weir weir) {
    super(weir, false);
  }
}
