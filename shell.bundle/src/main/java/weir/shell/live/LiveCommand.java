package weir.shell.live;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.shell.command.Command;
import weir.shell.command.Console;
import weir.shell.command.JsonOption;
import weir.shell.run.HistoryView;
import weir.sim.HistoryEntry;

/** A command for a live run: the latest, or the one that {@code --name} picks. */
public abstract class LiveCommand implements Command {
  protected final LiveRuns runs;

  @Option(names = "--name", paramLabel = "RUN", description = "The run (default: the latest).")
  private @Nullable String name;

  @Mixin protected final JsonOption json = new JsonOption();

  protected LiveCommand(LiveRuns runs) {
    this.runs = runs;
  }

  protected abstract void run(LiveRun live, Console console) throws InterruptedException;

  @Override
  public final void run(Console console) throws InterruptedException {
    run(runs.pick(name), console);
  }

  /** Prints the run's status: in full as JSON, and else in a line. */
  protected final void printBriefly(LiveRun live, Console console) {
    StatusView.of(live).printBriefly(json, console);
  }

  /** Prints what was done to a run, or its status as JSON. */
  protected final void printDone(LiveRun live, List<HistoryEntry> done, Console console) {
    json.print(
        console,
        () -> StatusView.of(live).json(),
        () ->
            done.stream()
                .map(entry -> live.name() + ": " + HistoryView.line(entry))
                .collect(Collectors.joining("\n")));
  }
}
