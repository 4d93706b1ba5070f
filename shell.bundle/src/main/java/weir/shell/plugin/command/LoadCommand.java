package weir.shell.plugin.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.model.text.JsonFields;
import weir.plugin.LoadResult;
import weir.plugin.PluginManager;
import weir.shell.command.Topic;
import weir.sim.ExtensionInfo;

/** Loads plug-ins, or new versions of them. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "load",
    topic = Topic.POLICIES,
    summary = "Load or update a plug-in from a .java file or a bundle",
    details = {
      "A plug-in offers policies, commands, observers, file formats or models of traffic and prices.",
      "Live runs that use a policy move to the new version at their next slot, and it keeps what it"
          + " has learned. A file that is refused leaves the old version running.",
      "A plug-in runs with all your rights. Load only code that you trust."
    },
    alone =
        "It stays loaded only for this call. For other calls, give --plugin FILE, or put the file into ./plugins.",
    examples = {"load mine/src/main/java/policies/Mine.java", "load mine/target/mine.jar"})
public final class LoadCommand implements Command {
  private final PluginManager plugins;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .java file or a bundle jar.")
  private List<Path> files = new ArrayList<>();

  @Activate
  public LoadCommand(@Reference PluginManager plugins) {
    this.plugins = plugins;
  }

  @Override
  public Object run(Console console) throws InterruptedException {
    List<LoadResult> results = plugins.load(files);
    List<LoadResult> loaded = results.stream().filter(LoadResult::loaded).toList();
    List<LoadResult> refused = results.stream().filter(result -> !result.loaded()).toList();
    JsonFields result =
        new JsonFields().put("loaded", loaded.stream().map(LoadCommand::toJson).toList());
    if (!loaded.isEmpty()) {
      console.show(result, () -> messages(loaded));
    }
    if (!refused.isEmpty()) {
      throw new BadInputException(messages(refused));
    }
    return result;
  }

  private static String messages(List<LoadResult> results) {
    return results.stream().map(LoadResult::message).collect(Collectors.joining("\n"));
  }

  private static JsonFields toJson(LoadResult loaded) {
    List<ExtensionInfo> all = loaded.extensions();
    return new JsonFields()
        .put("file", loaded.file().toString())
        .put(
            "policies",
            all.stream().filter(PoliciesCommand::isPolicy).map(ExtensionInfo::name).toList())
        .put("extensions", all);
  }
}
