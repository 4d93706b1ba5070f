package weir.shell.bound;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Mixin;
import weir.command.Command;
import weir.command.Console;
import weir.command.Progress;
import weir.command.WeirCommand;
import weir.shell.command.ScenarioOptions;
import weir.shell.command.Topic;
import weir.sim.BoundResult;
import weir.sim.Caveat;
import weir.sim.Scenario;
import weir.sim.Weir;

/** Shows the least cost and the greatest load that any policy could reach. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "bound",
    topic = Topic.EXPERIMENTS,
    summary = "Show the cost and the load that no policy can beat",
    details = {
      "The bound is a proved lower limit on any policy's long-run cost per slot. It comes with the"
          + " cost of a solution of the relaxed problem, which shows how far it is from converged.",
      "The headroom is the largest factor on all arrivals that the network can carry. Below 1 the"
          + " network is overloaded, and there is no bound.",
      "Both are for the capacities of this seed, and for the traces and events of the slots after"
          + " the warm-up."
    },
    examples = {"bound paper", "bound paper --set vms.capacity=15 --set links.capacity=15 --json"})
public final class BoundCommand implements Command {
  private final Weir weir;

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Activate
  public BoundCommand(@Reference Weir weir) {
    this.weir = weir;
  }

  @Override
  public Object run(Console console) {
    Scenario scenario = options.load(weir, console);
    BoundResult result;
    try (Progress progress = console.progress("Bound")) {
      result = weir.bound(scenario, done -> progress.following(() -> done));
    }
    result.caveats().stream()
        .filter(it -> it.kind() != Caveat.Kind.INPUT)
        .forEach(it -> console.warn(it.text()));
    return console.show(result, () -> BoundText.of(result));
  }
}
