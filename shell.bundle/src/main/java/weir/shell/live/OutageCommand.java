package weir.shell.live;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;
import weir.command.Console;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;

/** What {@code fail} and {@code repair} share. */
abstract class OutageCommand extends LiveCommand {
  private final boolean down;

  @Parameters(
      paramLabel = "PART",
      arity = "1..*",
      description = "A VM, a link 'a->b', or both its ways 'a<->b'.")
  private List<String> parts = new ArrayList<>();

  OutageCommand(LiveRuns runs, boolean down) {
    super(runs);
    this.down = down;
  }

  @Override
  protected final Object run(LiveRun live, Console console) {
    return printDone(live, live.outage(parts, down), console);
  }
}
