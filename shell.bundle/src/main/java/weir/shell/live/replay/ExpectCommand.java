package weir.shell.live.replay;

import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.sim.Dependencies;
import weir.sim.Run;
import weir.sim.Weir;

/** Lets a replay check what it cannot bring along, such as a configuration. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "expect",
    topic = Topic.LIVE,
    summary = "Warn if a live run's policy has other dependencies",
    details = {
      "'history --script' writes this command, with the libraries, services, configuration and files that the original run had."
    },
    examples = {"expect", "expect --property 'factor of policies.Mine=0.4'"})
public final class ExpectCommand extends LiveCommand {
  @Option(
      names = "--bundle",
      paramLabel = "NAME=BUILD",
      description = "A library, or the provider of a service.")
  private Map<String, String> bundles = new LinkedHashMap<>();

  @Option(
      names = "--property",
      paramLabel = "KEY=VALUE",
      description = "A value that a configuration sets.")
  private Map<String, String> properties = new LinkedHashMap<>();

  @Option(
      names = "--file",
      paramLabel = "KEY=HASH",
      description = "The file of one of the policy's parameters.")
  private Map<String, String> files = new LinkedHashMap<>();

  @Activate
  public ExpectCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    String changes = new Dependencies(bundles, properties, files).changesTo(run.dependencies());
    if (!changes.isEmpty()) {
      console.warn(
          "From slot %s on, '%s' may decide differently than in the original run, after a change in %s."
              .formatted(run.slot(), run.status().policy(), changes));
    }
    return console.show(run.status(), () -> "");
  }
}
