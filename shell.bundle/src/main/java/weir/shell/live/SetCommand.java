package weir.shell.live;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.shell.command.NewCaveats;
import weir.shell.command.Topic;
import weir.sim.HistoryEntry;
import weir.sim.Run;
import weir.sim.Weir;

/** Changes a live run's scenario. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "set",
    topic = Topic.LIVE,
    summary = "Change a scenario value in a live run",
    details = {
      "Capacities, prices, arrivals, coming events and the number of slots can change, from the next slot on. The shape of the network and of the chains cannot."
    },
    examples = {"set services.0.rate=14", "set vms.capacity=12", "set slots=100000"})
public final class SetCommand extends LiveCommand {
  @Parameters(paramLabel = "PATH=JSON", arity = "1..*", description = "As for --set.")
  private List<String> settings = new ArrayList<>();

  @Activate
  public SetCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    for (String setting : settings) {
      if (setting.startsWith("policy.") || setting.startsWith("policy=")) {
        throw new BadInputException(
            "Cannot set "
                + setting
                + ": the policy is no part of the scenario. Use 'swap NAME:key=value'.");
      }
    }
    NewCaveats caveats = new NewCaveats(run);
    List<HistoryEntry> done = run.set(settings);
    caveats.warn(console);
    return showDone(run, done, console);
  }
}
