package weir.shell.live;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import weir.command.Command;
import weir.command.Console;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.shell.run.HistoryView;
import weir.sim.HistoryEntry;

/** A command for a live run: the latest, or the one that {@code --name} picks. */
public abstract class LiveCommand implements Command {
  protected final LiveRuns runs;

  @Option(names = "--name", paramLabel = "RUN", description = "The run (default: the latest).")
  private @Nullable String name;

  protected LiveCommand(LiveRuns runs) {
    this.runs = runs;
  }

  protected abstract Object run(LiveRun live, Console console) throws InterruptedException;

  @Override
  public final Object run(Console console) throws InterruptedException {
    return run(runs.pick(name), console);
  }

  /** Prints the run's status: in full as JSON, and else in a line. */
  protected final Object printBriefly(LiveRun live, Console console) {
    return StatusView.of(live).printBriefly(console);
  }

  /** Prints what was done to a run, or its status as JSON. */
  protected final Object printDone(LiveRun live, List<HistoryEntry> done, Console console) {
    return console.show(
        StatusView.of(live).json(),
        () ->
            done.stream()
                .map(entry -> live.name() + ": " + HistoryView.line(entry))
                .collect(Collectors.joining("\n")));
  }
}
