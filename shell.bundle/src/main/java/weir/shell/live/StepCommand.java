package weir.shell.live;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.engine.run.HistoryEntry;
import weir.engine.run.Run;
import weir.engine.run.RunFailure;
import weir.engine.run.RunStatus;
import weir.model.input.BadInputException;
import weir.shell.command.Command;
import weir.shell.command.CommandFailure;
import weir.shell.command.Console;
import weir.shell.command.Topic;
import weir.shell.command.WeirCommand;
import weir.shell.run.HistoryView;
import weir.shell.text.Numbers;
import weir.shell.text.Progress;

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
  protected void run(LiveRun live, Console console) throws InterruptedException {
    if (slots < 0) {
      throw new BadInputException(
          "Cannot step " + slots + " slots: a run only goes forward. Give 0 or more.");
    }
    if (live.pause()) {
      console.note(live.name() + " was playing, and is now paused.");
    }
    Run run = live.run();
    long from = run.slot();
    makeRoom(live, from + Math.min(slots, Long.MAX_VALUE - from), console);
    List<HistoryEntry> earlier = run.history();
    try (Progress progress = console.progress("Stepping")) {
      progress.following(() -> (double) (run.slot() - from) / (double) slots);
      run.advance(slots);
    } catch (RunFailure failure) {
      throw new CommandFailure(Advice.afterFault(live, failure), failure);
    } catch (InterruptedException ctrlC) {
      console.note(live.name() + " is paused at slot " + Numbers.count(run.slot()) + ".");
      throw ctrlC;
    }
    run.history().stream()
        .filter(entry -> entry.kind().isUnplanned() && !earlier.contains(entry))
        .forEach(entry -> console.note(live.name() + ": " + HistoryView.line(entry)));
    printBriefly(live, console);
  }

  private static void makeRoom(LiveRun live, long end, Console console) {
    RunStatus status = live.run().status();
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
