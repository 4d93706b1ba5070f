package weir.shell.live;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.model.text.Numbers;
import weir.shell.command.Topic;
import weir.sim.Run;
import weir.sim.RunStatus;
import weir.sim.Weir;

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
  public StepCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    if (slots >= 0 && run.pause()) {
      console.note(run.name() + " was playing, and is now paused.");
    }
    return showBriefly(Stepping.take(run, makeRoom(run, console), console), console);
  }

  /** Lengthens the run as far as is needed, and gives the slots that it can go. */
  private long makeRoom(Run run, Console console) {
    RunStatus status = run.status();
    long end = status.slot() + Math.min(slots, Long.MAX_VALUE - status.slot());
    if (end <= status.slots()) {
      return slots;
    }
    try {
      run.set("slots", Long.toString(end));
      console.note(
          "%s had %s, and now has %s."
              .formatted(run.name(), Numbers.count(status.slots(), "slot"), Numbers.count(end)));
      return slots;
    } catch (BadInputException refused) {
      String limit =
          run.name() + " cannot go past slot " + status.slots() + ". " + refused.getMessage();
      if (status.slot() == status.slots()) {
        throw new BadInputException(limit, refused);
      }
      console.warn(limit);
      return status.slots() - status.slot();
    }
  }
}
