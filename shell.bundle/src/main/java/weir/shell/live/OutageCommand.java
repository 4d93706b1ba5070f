package weir.shell.live;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;
import weir.command.Console;
import weir.sim.Run;
import weir.sim.Weir;

/** What {@code fail} and {@code repair} share. */
abstract class OutageCommand extends LiveCommand {
  private final boolean down;

  @Parameters(
      paramLabel = "PART",
      arity = "1..*",
      description = "A VM, a link 'a->b', or both its ways 'a<->b'.")
  private List<String> parts = new ArrayList<>();

  OutageCommand(Weir weir, boolean down) {
    super(weir);
    this.down = down;
  }

  @Override
  protected final Object run(Run run, Console console) {
    String[] names = parts.toArray(String[]::new);
    return showDone(run, down ? run.fail(names) : run.repair(names), console);
  }
}
