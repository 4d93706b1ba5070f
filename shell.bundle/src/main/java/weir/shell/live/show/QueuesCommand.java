package weir.shell.live.show;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.sim.QueueState;
import weir.sim.Run;
import weir.sim.Weir;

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
  public QueuesCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    Map.Entry<Long, List<QueueState>> moment =
        run.betweenSlots(() -> Map.entry(run.slot(), vm == null ? run.queues() : run.queues(vm)));
    long slot = moment.getKey();
    List<QueueState> queues = moment.getValue();
    return console.show(header(run, slot).put("queues", queues), () -> text(slot, queues));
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
                    queue.output() ? "output" : "input",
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
}
