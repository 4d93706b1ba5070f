package weir.shell.bound;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Mixin;
import weir.command.Command;
import weir.command.Console;
import weir.command.Progress;
import weir.command.WeirCommand;
import weir.engine.bound.Bound;
import weir.engine.bound.Headroom;
import weir.model.scenario.ScenarioModel;
import weir.shell.command.ScenarioOptions;
import weir.shell.command.Topic;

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
  private static final int PROGRESS_STEPS = 1000;

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Override
  public Object run(Console console) throws InterruptedException {
    ScenarioModel scenario = options.load(console).scenario();
    Findings findings;
    try (Progress progress = console.progress("Headroom")) {
      DoubleConsumer bar = done -> progress.update((long) (done * PROGRESS_STEPS), PROGRESS_STEPS);
      Headroom headroom = Headroom.of(scenario, bar);
      Optional<ScenarioModel> lasting = Headroom.afterEvents(scenario);
      Headroom afterEvents = lasting.isEmpty() ? null : Headroom.of(lasting.get(), bar);
      progress.label("Bound");
      Bound bound = Bound.of(scenario, headroom, bar);
      findings = new Findings(scenario, bound, headroom, afterEvents);
    }
    findings.warnings().forEach(console::warn);
    return console.show(findings.toJson(), () -> BoundText.of(findings));
  }
}
