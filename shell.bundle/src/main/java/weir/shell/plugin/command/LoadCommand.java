package weir.shell.plugin.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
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
import weir.plugin.LoadResult;
import weir.plugin.PluginManager;
import weir.shell.command.Topic;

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
    JsonObject result = toJson(loaded);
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

  private static JsonObject toJson(List<LoadResult> loaded) {
    JsonArray files = new JsonArray();
    for (LoadResult one : loaded) {
      JsonArray policies = new JsonArray();
      one.extensions().stream()
          .filter(PoliciesCommand::isPolicy)
          .forEach(it -> policies.add(it.name()));
      JsonObject file = new JsonObject();
      file.addProperty("file", one.file().toString());
      file.add("policies", policies);
      file.add("extensions", PoliciesCommand.toJson(one.extensions()));
      files.add(file);
    }
    JsonObject result = new JsonObject();
    result.add("loaded", files);
    return result;
  }
}
