package weir.shell.live;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import weir.command.Command;
import weir.command.Console;
import weir.model.text.JsonFields;
import weir.sim.HistoryEntry;
import weir.sim.Run;
import weir.sim.RunStatus;
import weir.sim.Weir;

/** A command for a live run: the latest, or the one that {@code --name} picks. */
public abstract class LiveCommand implements Command {
  protected final Weir weir;

  @Option(names = "--name", paramLabel = "RUN", description = "The run (default: the latest).")
  private @Nullable String name;

  protected LiveCommand(Weir weir) {
    this.weir = weir;
  }

  protected abstract Object run(Run run, Console console) throws InterruptedException;

  @Override
  public final Object run(Console console) throws InterruptedException {
    return run(SharedRuns.pick(weir, name), console);
  }

  /** Shows a status: in full as JSON, and else in a line. */
  public static RunStatus showBriefly(RunStatus status, Console console) {
    return console.show(status, () -> StatusText.line(status));
  }

  /** Shows what was done to a run, or its status as JSON. */
  protected static RunStatus showDone(Run run, List<HistoryEntry> done, Console console) {
    return console.show(
        run.status(),
        () ->
            done.stream()
                .map(entry -> run.name() + ": " + entry)
                .collect(Collectors.joining("\n")));
  }

  /** The fields that every live command's JSON starts with. */
  protected static JsonFields header(Run run, long slot) {
    return new JsonFields().put("name", run.name()).put("slot", slot);
  }
}
