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
import weir.shell.command.Topic;
import weir.shell.plugin.LoadResult;
import weir.shell.plugin.Plugins;
import weir.shell.run.RunJson;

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
    alone =
        "It stays loaded only for this call. For other calls, give --plugin FILE, or put the file into ./plugins.",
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
    JsonObject result = new JsonObject();
    result.add("loaded", RunJson.array(loaded, LoadCommand::fileJson));
    return result;
  }

  private static JsonObject fileJson(LoadResult loaded) {
    JsonArray policies = new JsonArray();
    loaded.policies().forEach(policies::add);
    JsonObject file = new JsonObject();
    file.addProperty("file", loaded.file().toString());
    file.add("policies", policies);
    return file;
  }
}
