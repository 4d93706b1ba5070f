package weir.shell.plugin.command;

import com.google.gson.JsonObject;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.shell.plugin.Plugins;

/** Removes a plug-in. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "unload",
    topic = Topic.POLICIES,
    summary = "Remove a plug-in",
    details =
        "A live run that uses its policy waits for the time limit, and then pauses or takes its"
            + " fallback. No file is deleted.",
    examples = "unload mine")
public final class UnloadCommand implements Command {
  private final Plugins plugins;

  @Parameters(
      paramLabel = "POLICY",
      description = "The name of its policy, its bundle or its file.")
  private String name = "";

  @Activate
  public UnloadCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Object run(Console console) throws InterruptedException {
    String message = plugins.unload(name);
    JsonObject result = new JsonObject();
    result.addProperty("unloaded", name);
    return console.show(result, () -> message);
  }
}
