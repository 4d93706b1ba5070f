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
import weir.shell.live.StatusText;
import weir.sim.Run;
import weir.sim.RunStatus;
import weir.sim.Weir;

/** Lists the live runs. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "runs",
    topic = Topic.LIVE,
    summary = "List the live runs",
    details = {"The last one is the latest, which commands act on unless given --name."},
    examples = {"runs"})
public final class RunsCommand implements Command {
  private final Weir weir;

  @Activate
  public RunsCommand(@Reference Weir weir) {
    this.weir = weir;
  }

  @Override
  public Object run(Console console) {
    List<RunStatus> all = weir.runs().stream().map(Run::status).toList();
    return console.show(
        Map.of("runs", all), () -> all.isEmpty() ? "No live run is open." : table(all));
  }

  private static String table(List<RunStatus> all) {
    Table table = new Table("run", "scenario", "policy", "state", "slot", "queued", "total cost");
    for (RunStatus status : all) {
      table.row(
          status.name(),
          status.scenario(),
          status.policy(),
          StatusText.state(status),
          Numbers.count(status.slot()),
          Numbers.of(status.queued()),
          Numbers.of(status.totalCost()));
    }
    return table.toString();
  }
}
