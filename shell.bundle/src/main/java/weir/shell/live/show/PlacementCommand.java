package weir.shell.live.show;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.sim.NodeState;
import weir.sim.Run;
import weir.sim.Weir;

/** Shows a live run's placement. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "placement",
    topic = Topic.LIVE,
    summary = "Show which VNF each VM of a live run has",
    examples = {"placement"})
public final class PlacementCommand extends LiveCommand {

  @Activate
  public PlacementCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    Map.Entry<Long, List<NodeState>> moment =
        run.betweenSlots(() -> Map.entry(run.slot(), run.placement()));
    List<NodeState> nodes = moment.getValue();
    return console.show(header(run, moment.getKey()).put("placement", nodes), () -> table(nodes));
  }

  private static String table(List<NodeState> nodes) {
    Table table = new Table("VM", "VNF", "state", "services queued");
    for (NodeState node : nodes) {
      String label = node.label().isEmpty() ? "" : " (" + node.label() + ")";
      table.row(
          node.name() + label,
          node.vnf().orElse("(none)"),
          state(node),
          Numbers.of(node.backlog()));
    }
    return table.toString();
  }

  private static String state(NodeState node) {
    if (!node.up()) {
      return "down";
    }
    return node.installing() > 0
        ? "installing for " + Numbers.count(node.installing(), "slot")
        : "up";
  }
}
