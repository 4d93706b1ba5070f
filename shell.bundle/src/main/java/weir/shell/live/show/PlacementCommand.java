package weir.shell.live.show;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.engine.run.Runner;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Vm;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.shell.live.StatusView;
import weir.shell.run.RunJson;
import weir.sim.NodeState;

/** Shows a live run's placement. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "placement",
    topic = Topic.LIVE,
    summary = "Show which VNF each VM of a live run has",
    examples = {"placement"})
public final class PlacementCommand extends LiveCommand {

  @Activate
  public PlacementCommand(@Reference LiveRuns runs) {
    super(runs);
  }

  @Override
  protected Object run(LiveRun live, Console console) {
    Runner run = live.run();
    Map.Entry<Long, List<NodeState>> moment =
        run.betweenSlots(() -> Map.entry(run.slot(), run.placement()));
    JsonObject result = StatusView.header(live, moment.getKey());
    result.add("placement", RunJson.array(moment.getValue(), PlacementCommand::json));
    return console.show(
        result, () -> table(live.course().timeline().planned(), moment.getValue()).toString());
  }

  private static Table table(ScenarioModel scenario, List<NodeState> nodes) {
    Table table = new Table("VM", "VNF", "state", "services queued");
    for (NodeState node : nodes) {
      Vm vm = scenario.vms().get(node.vm());
      String label = vm.label().equals(vm.name()) ? "" : " (" + vm.label() + ")";
      table.row(
          node.name() + label,
          node.vnf().orElse("(none)"),
          state(node),
          Numbers.of(node.backlog()));
    }
    return table;
  }

  private static String state(NodeState node) {
    if (!node.up()) {
      return "down";
    }
    return node.installing() > 0
        ? "installing for " + Numbers.count(node.installing(), "slot")
        : "up";
  }

  private static JsonObject json(NodeState node) {
    JsonObject json = new JsonObject();
    json.addProperty("vm", node.name());
    json.addProperty("vnf", node.vnf().orElse(null));
    json.addProperty("up", node.up());
    json.addProperty("installing", node.installing());
    json.addProperty("queued", node.backlog());
    return json;
  }
}
