package weir.shell.live;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.command.Progress;
import weir.model.text.Numbers;
import weir.sim.HistoryEntry;
import weir.sim.Run;
import weir.sim.RunFailure;
import weir.sim.RunStatus;

/** Advances a live run in the foreground, and tells of what happened to its policy meanwhile. */
final class Stepping {
  private Stepping() {}

  static RunStatus take(Run run, long slots, Console console) {
    long from = run.slot();
    Set<HistoryEntry> earlier = Set.copyOf(run.history());
    RunStatus status;
    try (Progress progress = console.progress("Stepping")) {
      progress.following(() -> (double) (run.slot() - from) / (double) slots);
      status = run.step(slots);
    } catch (RunFailure failure) {
      tell(run, failure.untold(run.history()), earlier, console);
      throw new CommandFailure(Advice.afterFault(run, failure), failure);
    } catch (CancellationException ctrlC) {
      Thread.interrupted();
      console.note(run.name() + " is paused at slot " + Numbers.count(run.slot()) + ".");
      throw ctrlC;
    }
    tell(run, run.history(), earlier, console);
    return status;
  }

  private static void tell(
      Run run, List<HistoryEntry> history, Set<HistoryEntry> earlier, Console console) {
    history.stream()
        .filter(entry -> entry.kind().isUnplanned() && !earlier.contains(entry))
        .forEach(entry -> console.note(run.name() + ": " + entry));
  }
}
