package weir.shell.plugin.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.report.Table;
import weir.shell.command.Topic;
import weir.shell.plugin.Plugins;
import weir.shell.plugin.scaffold.Scaffold;
import weir.sim.Catalog;
import weir.sim.ExtensionInfo;

/** Starts a new plug-in. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "scaffold",
    topic = Topic.POLICIES,
    summary = "Write a Maven project with a working plug-in and its test",
    details =
        "The project is the new folder DIR/NAME. Its .java file loads as it is, and 'mvn package' tests it and builds a bundle.",
    examples = {"scaffold mine", "scaffold my-format --kind trace --into projects"})
public final class ScaffoldCommand implements Command {
  private static final List<String> KINDS =
      List.of("policy", "command", "observer", "topology", "trace", "value");

  private final Catalog catalog;
  private final Plugins plugins;

  @Parameters(paramLabel = "NAME", description = "The name of the plug-in and of its folder.")
  private String name = "";

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "policy (default), command, observer, topology, trace or value.")
  private String kind = "policy";

  @Option(
      names = "--into",
      paramLabel = "DIR",
      description = "Where to make that folder. Default: here.")
  private Path into = Path.of("");

  @Activate
  public ScaffoldCommand(@Reference Catalog catalog, @Reference Plugins plugins) {
    this.catalog = catalog;
    this.plugins = plugins;
  }

  @Override
  public Object run(Console console) {
    if (!KINDS.contains(kind)) {
      throw new BadInputException(
          Code.UNKNOWN_NAME,
          "kind",
          "'%s' is none of %s.".formatted(kind, String.join(", ", KINDS)));
    }
    Scaffold scaffold = new Scaffold(name, kind);
    for (ExtensionInfo taken : catalog.extensions()) {
      if (taken.kind().startsWith(kind)
          && taken.name().equals(name)
          && plugins.isBuiltIn(taken.bundle())) {
        throw new BadInputException(
            Code.CONFLICT,
            "name",
            "'%s' is a built-in %s. Choose another name, such as my-%s."
                .formatted(name, taken.kind(), name));
      }
    }
    Path project = scaffold.writeInto(into);
    String source = project.resolve(scaffold.source()).toString();
    String jar = project.resolve(scaffold.jar()).toString();
    JsonObject result = new JsonObject();
    result.addProperty(kind, name);
    result.addProperty("project", project.toString());
    result.addProperty("source", source);
    result.addProperty("jar", jar);
    Table files =
        new Table().row("  Edit and load", source).row("  'mvn package' there builds", jar);
    return console.show(
        result,
        () -> "Wrote the project %s for the %s '%s'.\n%s".formatted(project, kind, name, files));
  }
}
