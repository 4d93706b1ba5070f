package weir.shell.plugin.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.model.extension.BrokenExtensionException;
import weir.model.extension.ExtensionPoint;
import weir.model.text.JsonFields;
import weir.plugin.PluginProblem;
import weir.report.Table;
import weir.shell.command.Topic;
import weir.shell.plugin.Plugins;
import weir.sim.Catalog;
import weir.sim.ExtensionInfo;
import weir.sim.PolicyInfo;

/** Lists the policies on offer, and explains the plug-ins that offer none. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "policies",
    topic = Topic.POLICIES,
    summary = "List the policies, or explain one and its parameters",
    details =
        "The list ends with what else plug-ins offer, and the reason for each that cannot be used.",
    examples = {"policies", "policies learn-and-adapt"})
public final class PoliciesCommand implements Command {
  private final Catalog catalog;
  private final Plugins plugins;

  @Parameters(
      paramLabel = "POLICY",
      arity = "0..1",
      description = "The name of the policy to explain.")
  private @Nullable String name;

  @Activate
  public PoliciesCommand(@Reference Catalog catalog, @Reference Plugins plugins) {
    this.catalog = catalog;
    this.plugins = plugins;
  }

  @Override
  public Object run(Console console) throws InterruptedException {
    if (name != null) {
      PolicySheet sheet = sheetOf(entryOf(name));
      return console.show(toJson(List.of(sheet), List.of(), List.of()), sheet::details);
    }
    List<PluginProblem> problems = plugins.problems();
    List<PolicySheet> sheets =
        catalog.policies().stream().flatMap(entry -> usable(entry).stream()).toList();
    List<ExtensionInfo> others =
        catalog.extensions().stream()
            .filter(
                it -> !isPolicy(it) && it.rejection().isEmpty() && !plugins.isBuiltIn(it.bundle()))
            .toList();
    return console.show(
        toJson(sheets, others, problems),
        () -> overview(sheets) + list(others) + explain(problems));
  }

  static boolean isPolicy(ExtensionInfo extension) {
    return extension.kind().equals(ExtensionPoint.POLICY.noun());
  }

  private static String list(List<ExtensionInfo> others) {
    Table table = new Table();
    others.forEach(it -> table.row("  " + it.kind() + " " + it.name(), it.summary()));
    return others.isEmpty() ? "" : "\n\nPlug-ins also offer:\n" + table;
  }

  private PolicyInfo entryOf(String wanted) throws InterruptedException {
    try {
      return catalog.policy(wanted);
    } catch (BadInputException unknown) {
      throw new BadInputException(unknown.getMessage() + explain(plugins.problems()), unknown);
    }
  }

  /** A policy that cannot give its parameters is listed among the problems instead. */
  private Optional<PolicySheet> usable(PolicyInfo entry) {
    try {
      return Optional.of(sheetOf(entry));
    } catch (BrokenExtensionException | BadInputException brokenOrGone) {
      return Optional.empty();
    }
  }

  private PolicySheet sheetOf(PolicyInfo entry) {
    return new PolicySheet(entry, plugins.fileOf(entry), catalog.parameters(entry.name()));
  }

  private static String overview(List<PolicySheet> sheets) {
    Table table = new Table();
    sheets.forEach(sheet -> sheet.addTo(table));
    return sheets.isEmpty()
        ? "No policy is on offer."
        : table + "\n\n'policies NAME' explains a policy's parameters.";
  }

  private static String explain(List<PluginProblem> problems) {
    return problems.isEmpty()
        ? ""
        : problems.stream()
            .map(problem -> "  " + problem.toString().replace("\n", "\n    "))
            .collect(Collectors.joining("\n", "\n\nPlug-ins that cannot be used:\n", ""));
  }

  private static JsonFields toJson(
      List<PolicySheet> sheets, List<ExtensionInfo> others, List<PluginProblem> problems) {
    return new JsonFields()
        .put("policies", sheets.stream().map(PolicySheet::toJson).toList())
        .put("extensions", others)
        .put("problems", problems);
  }
}
