package weir.shell.live.show;

import com.google.gson.JsonObject;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.engine.live.LiveRuns;
import weir.engine.run.RunTotals;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.command.Topic;
import weir.shell.live.StatusView;
import weir.shell.run.RunJson;

/** Lists the live runs. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "runs",
    topic = Topic.LIVE,
    summary = "List the live runs",
    details = {"The last one is the latest, which commands act on unless given --name."},
    examples = {"runs"})
public final class RunsCommand implements Command {
  private final LiveRuns runs;

  @Activate
  public RunsCommand(@Reference LiveRuns runs) {
    this.runs = runs;
  }

  @Override
  public Object run(Console console) {
    List<StatusView> views = runs.all().stream().map(StatusView::of).toList();
    JsonObject all = new JsonObject();
    all.add("runs", RunJson.array(views, StatusView::json));
    return console.show(
        all, () -> views.isEmpty() ? "No live run is open." : table(views).toString());
  }

  private static Table table(List<StatusView> views) {
    Table table = new Table("run", "scenario", "policy", "state", "slot", "queued", "total cost");
    for (StatusView view : views) {
      RunTotals status = view.status();
      table.row(
          view.live().name(),
          view.scenario(),
          status.policy(),
          view.state(),
          Numbers.count(status.slot()),
          Numbers.of(status.queued()),
          Numbers.of(status.totalCost()));
    }
    return table;
  }
}
