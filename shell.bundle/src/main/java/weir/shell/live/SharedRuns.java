package weir.shell.live;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.model.input.Spelling;
import weir.sim.Run;
import weir.sim.RunStatus;
import weir.sim.Weir;

/** The live runs of the shell, which are those that are shared. */
public final class SharedRuns {
  private SharedRuns() {}

  public static Optional<Run> find(Weir weir, String name) {
    return weir.runs().stream().filter(run -> run.name().equals(name)).findFirst();
  }

  /** The run of a name, or for null the one opened last. Refuses in words if there is none. */
  public static Run pick(Weir weir, @Nullable String name) {
    List<Run> all = weir.runs();
    if (all.isEmpty()) {
      throw new BadInputException(
          "No live run is open. Start one with 'open SCENARIO' or 'restore FILE', in the shell or in"
              + " a script: weir -c 'open paper; step 100; status'.");
    }
    if (name == null) {
      return all.get(all.size() - 1);
    }
    String advice = Spelling.suggest(name, all.stream().map(Run::name).toList());
    return find(weir, name)
        .orElseThrow(() -> new BadInputException("No run is called '" + name + "'. " + advice));
  }

  /** Shares a new run, or closes it if its name is refused. */
  public static RunStatus keep(Run run, @Nullable String name) {
    try {
      return (name == null ? run.share() : run.share(name)).status();
    } catch (RuntimeException refused) {
      run.close();
      throw refused;
    }
  }
}
