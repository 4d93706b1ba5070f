package weir.shell.live;

import java.util.List;
import java.util.Set;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.command.Progress;
import weir.engine.live.LiveRun;
import weir.engine.run.Runner;
import weir.model.text.Numbers;
import weir.shell.run.HistoryView;
import weir.sim.HistoryEntry;
import weir.sim.RunFailure;

/** Advances a live run in the foreground, and tells of what happened to its policy meanwhile. */
final class Stepping {
  private Stepping() {}

  static void take(LiveRun live, long slots, Console console) throws InterruptedException {
    Runner run = live.run();
    long from = run.slot();
    Set<HistoryEntry> earlier = Set.copyOf(run.history());
    try (Progress progress = console.progress("Stepping")) {
      progress.following(() -> (double) (run.slot() - from) / (double) slots);
      run.advance(slots);
    } catch (RunFailure failure) {
      tell(live, failure.untold(run.history()), earlier, console);
      throw new CommandFailure(Advice.afterFault(live, failure), failure);
    } catch (InterruptedException ctrlC) {
      console.note(live.name() + " is paused at slot " + Numbers.count(run.slot()) + ".");
      throw ctrlC;
    }
    tell(live, run.history(), earlier, console);
  }

  private static void tell(
      LiveRun live, List<HistoryEntry> history, Set<HistoryEntry> earlier, Console console) {
    history.stream()
        .filter(entry -> entry.kind().isUnplanned() && !earlier.contains(entry))
        .forEach(entry -> console.note(live.name() + ": " + HistoryView.line(entry)));
  }
}
