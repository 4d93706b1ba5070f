package weir.shell.live;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.engine.run.RunTotals;
import weir.model.text.Numbers;
import weir.shell.command.Topic;

/** Steps a live run. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "step",
    topic = Topic.LIVE,
    summary = "Run some slots of a live run",
    details = {
      "Stepping past the scenario's last slot lengthens the run, if its traces reach that far."
    },
    examples = {"step", "step 1000"})
public final class StepCommand extends LiveCommand {
  @Parameters(paramLabel = "N", arity = "0..1", description = "How many slots (default: 1).")
  private long slots = 1;

  @Activate
  public StepCommand(@Reference LiveRuns runs) {
    super(runs);
  }

  @Override
  protected Object run(LiveRun live, Console console) throws InterruptedException {
    if (slots < 0) {
      throw new BadInputException(
          "Cannot step " + slots + " slots: a run only goes forward. Give 0 or more.");
    }
    if (live.pause()) {
      console.note(live.name() + " was playing, and is now paused.");
    }
    long from = live.run().slot();
    makeRoom(live, from + Math.min(slots, Long.MAX_VALUE - from), console);
    Stepping.take(live, slots, console);
    return printBriefly(live, console);
  }

  private static void makeRoom(LiveRun live, long end, Console console) {
    RunTotals status = live.run().status();
    if (end <= status.slots()) {
      return;
    }
    try {
      live.set(List.of("slots=" + end));
      console.note(
          "%s had %s, and now has %s."
              .formatted(live.name(), Numbers.count(status.slots(), "slot"), Numbers.count(end)));
    } catch (BadInputException refused) {
      String limit =
          live.name() + " cannot go past slot " + status.slots() + ". " + refused.getMessage();
      if (status.slot() == status.slots()) {
        throw new BadInputException(limit, refused);
      }
      console.warn(limit);
    }
  }
}
