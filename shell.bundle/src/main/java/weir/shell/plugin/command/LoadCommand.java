package weir.shell.plugin.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.model.input.BadInputException;
import weir.shell.command.Command;
import weir.shell.command.Console;
import weir.shell.command.Topic;
import weir.shell.command.WeirCommand;
import weir.shell.plugin.Outcome;
import weir.shell.plugin.Plugins;

/** Loads plug-ins, or new versions of them. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "load",
    topic = Topic.POLICIES,
    summary = "Load or update a policy from a .java file or a bundle",
    details = {
      "Live runs that use the policy move to the new version at their next slot, and it keeps what it"
          + " has learned. A file that is refused leaves the old version running.",
      "A plug-in runs with all your rights. Load only code that you trust."
    },
    examples = {"load mine/src/main/java/policies/Mine.java", "load mine/target/mine.jar"})
public final class LoadCommand implements Command {
  private final Plugins plugins;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .java file or a bundle jar.")
  private List<Path> files = new ArrayList<>();

  @Activate
  public LoadCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public void run(Console console) throws InterruptedException {
    StringJoiner refusals = new StringJoiner("\n");
    for (Outcome outcome : plugins.load(files)) {
      if (outcome.loaded()) {
        console.println(outcome.message());
      } else {
        refusals.add(outcome.message());
      }
    }
    if (refusals.length() > 0) {
      throw new BadInputException(refusals.toString());
    }
  }
}
