package weir.shell.live.show;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.engine.run.Runner;
import weir.model.document.Names;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.shell.live.StatusView;
import weir.shell.run.RunJson;
import weir.sim.QueueState;

/** Shows a live run's queues. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "queues",
    topic = Topic.LIVE,
    summary = "Show a live run's longest queues",
    details = {
      "Services in an output queue must cross a link before they are processed again. Empty queues are left out."
    },
    examples = {"queues", "queues --vm 3", "queues --all"})
public final class QueuesCommand extends LiveCommand {
  private static final int MOST_ROWS = 20;

  @Option(names = "--vm", paramLabel = "VM", description = "Only the queues of this VM.")
  private @Nullable String vm;

  @Option(names = "--all", description = "Not only the 20 longest. JSON always has all.")
  private boolean all;

  @Activate
  public QueuesCommand(@Reference LiveRuns runs) {
    super(runs);
  }

  @Override
  protected Object run(LiveRun live, Console console) {
    Runner run = live.run();
    Map.Entry<Long, List<QueueState>> moment =
        run.betweenSlots(() -> Map.entry(run.slot(), run.queues()));
    IntPredicate wanted = vmFilter(live);
    List<QueueState> queues =
        moment.getValue().stream().filter(queue -> wanted.test(queue.vm())).toList();
    JsonObject result = StatusView.header(live, moment.getKey());
    result.add("queues", RunJson.array(queues, QueuesCommand::json));
    return console.show(result, () -> text(moment.getKey(), queues));
  }

  private IntPredicate vmFilter(LiveRun live) {
    if (vm == null) {
      return any -> true;
    }
    BitSet named = new BitSet();
    Arrays.stream(Names.of(live.course().timeline().planned()).vms(vm)).forEach(named::set);
    return named::get;
  }

  private String text(long slot, List<QueueState> queues) {
    if (queues.isEmpty()) {
      return "At slot " + Numbers.count(slot) + ", nothing is queued.";
    }
    Table table =
        new Table("VM", "service", "stage", "waits for", "queue", "services", "in flight");
    queues.stream()
        .sorted(Comparator.comparingDouble(queue -> -queue.held() - queue.inFlight()))
        .limit(all ? Long.MAX_VALUE : MOST_ROWS)
        .forEach(
            queue ->
                table.row(
                    queue.node(),
                    queue.service(),
                    Numbers.count(queue.stage()),
                    queue.vnf().orElse("(egress)"),
                    side(queue),
                    Numbers.of(queue.held()),
                    Numbers.of(queue.inFlight())));
    double total = queues.stream().mapToDouble(queue -> queue.held() + queue.inFlight()).sum();
    String rest =
        !all && queues.size() > MOST_ROWS
            ? " These are the " + MOST_ROWS + " longest; --all shows all."
            : "";
    return table
        + "\nAt slot "
        + Numbers.count(slot)
        + ", "
        + Numbers.of(total, "services")
        + " wait in "
        + Numbers.count(queues.size(), "queue")
        + "."
        + rest;
  }

  private static JsonObject json(QueueState queue) {
    JsonObject json = new JsonObject();
    json.addProperty("vm", queue.node());
    json.addProperty("service", queue.service());
    json.addProperty("stage", queue.stage());
    json.addProperty("vnf", queue.vnf().orElse(null));
    json.addProperty("queue", side(queue));
    json.addProperty("held", queue.held());
    json.addProperty("inFlight", queue.inFlight());
    return json;
  }

  private static String side(QueueState queue) {
    return queue.output() ? "output" : "input";
  }
}
