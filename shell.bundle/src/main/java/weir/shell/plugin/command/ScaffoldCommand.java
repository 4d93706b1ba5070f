package weir.shell.plugin.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.engine.catalog.PolicyCatalog;
import weir.report.Table;
import weir.shell.command.Topic;
import weir.shell.plugin.Plugins;
import weir.shell.plugin.scaffold.Scaffold;

/** Starts a new policy. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "scaffold",
    topic = Topic.POLICIES,
    summary = "Write a Maven project with a working policy and its test",
    details =
        "The project is the new folder DIR/NAME. Its .java file loads as it is, and 'mvn package' tests it and builds a bundle.",
    examples = {"scaffold mine", "scaffold my-policy --into projects"})
public final class ScaffoldCommand implements Command {
  private final PolicyCatalog catalog;
  private final Plugins plugins;

  @Parameters(paramLabel = "NAME", description = "The name of the policy and of its folder.")
  private String name = "";

  @Option(
      names = "--into",
      paramLabel = "DIR",
      description = "Where to make that folder. Default: here.")
  private Path into = Path.of("");

  @Activate
  public ScaffoldCommand(@Reference PolicyCatalog catalog, @Reference Plugins plugins) {
    this.catalog = catalog;
    this.plugins = plugins;
  }

  @Override
  public Object run(Console console) {
    Scaffold scaffold = new Scaffold(name, "policy");
    if (catalog.find(name).filter(plugins::isBuiltIn).isPresent()) {
      throw new BadInputException(
          "'%s' is a built-in policy. Choose another name, such as my-%s.".formatted(name, name));
    }
    Path project = scaffold.writeInto(into);
    String source = project.resolve(scaffold.source()).toString();
    String jar = project.resolve(scaffold.jar()).toString();
    JsonObject result = new JsonObject();
    result.addProperty("policy", name);
    result.addProperty("project", project.toString());
    result.addProperty("source", source);
    result.addProperty("jar", jar);
    Table files =
        new Table().row("  Edit and load", source).row("  'mvn package' there builds", jar);
    return console.show(
        result, () -> "Wrote the project " + project + " for the policy '" + name + "'.\n" + files);
  }
}
