package weir.shell.describe;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import weir.api.JsonResult;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.shell.command.ScenarioOptions;
import weir.shell.command.Topic;
import weir.sim.Description;
import weir.sim.Weir;

/** The command {@code describe}. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "describe",
    topic = Topic.EXPERIMENTS,
    summary = "Show what was understood of a scenario",
    details = {
      "Reads the scenario and all its files, and runs nothing. Shows the network's size and"
          + " components, merged edges, services, events, and the range and mean of each trace.",
      "It also names traffic that can never finish, such as that of an isolated VM."
    },
    examples = {"describe paper", "describe paper --set topology.fatTree=4 --vms"})
public final class DescribeCommand implements Command {
  private final Weir weir;

  @Mixin private ScenarioOptions scenario = new ScenarioOptions();

  @Option(names = "--vms", description = "List every VM, with its label and settings.")
  private boolean vms;

  @Option(names = "--links", description = "List every link, with its settings.")
  private boolean links;

  @Activate
  public DescribeCommand(@Reference Weir weir) {
    this.weir = weir;
  }

  @Override
  public Object run(Console console) {
    Description description = console.during("Reading", () -> scenario.open(weir).describe());
    // In the text the warnings are part of the answer, so a terminal does not get them twice.
    if (console.wantsJson() || console.terminal().isEmpty()) {
      description.warnings().forEach(console::warn);
    }
    JsonResult json = () -> description.toJson(vms, links);
    return console.show(json, () -> new DescriptionText(description).text(vms, links));
  }
}
