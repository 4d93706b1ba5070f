package weir.shell.command;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.command.Console;
import weir.sim.Caveat;
import weir.sim.Run;

/** The caveats that a run gains from now on, as by a change or as its plug-ins are closed. */
public final class NewCaveats {
  private final Run run;
  private final Set<Caveat> known;

  public NewCaveats(Run run) {
    this.run = run;
    known = new HashSet<>(run.caveats());
  }

  /** Leaves out some that the user is told of in another way. */
  public void except(List<Caveat> told) {
    known.addAll(told);
  }

  public void warn(Console console) {
    run.caveats().stream().filter(it -> !known.contains(it)).forEach(it -> console.warn(it.text()));
  }
}
