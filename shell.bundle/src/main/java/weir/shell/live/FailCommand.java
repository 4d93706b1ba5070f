package weir.shell.live;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import weir.command.Command;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.sim.Weir;

/** Fails parts of the network by hand. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "fail",
    topic = Topic.LIVE,
    summary = "Take VMs or links of a live run down",
    details = {"Services at a VM that is down wait, and its links are down with it."},
    examples = {"fail 3", "fail '0<->1'"})
public final class FailCommand extends OutageCommand {

  @Activate
  public FailCommand(@Reference Weir weir) {
    super(weir, true);
  }
}
