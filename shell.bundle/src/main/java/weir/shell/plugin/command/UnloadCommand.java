package weir.shell.plugin.command;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.model.text.JsonFields;
import weir.plugin.PluginManager;
import weir.shell.command.Topic;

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
  private final PluginManager plugins;

  @Parameters(
      paramLabel = "POLICY",
      description = "The name of its policy or other extension, its bundle or its file.")
  private String name = "";

  @Activate
  public UnloadCommand(@Reference PluginManager plugins) {
    this.plugins = plugins;
  }

  @Override
  public Object run(Console console) throws InterruptedException {
    String message = plugins.unload(name).message();
    return console.show(new JsonFields().put("unloaded", name), () -> message);
  }
}
