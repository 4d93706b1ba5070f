package weir.shell.plugin.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.command.Command;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.command.Progress;
import weir.command.WeirCommand;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.contract.Check;
import weir.engine.contract.Contract;
import weir.model.guard.Watchdog;
import weir.shell.command.Topic;
import weir.shell.run.RunFlags;

/** Holds a policy to its contract. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "verify",
    topic = Topic.POLICIES,
    summary = "Check that a policy keeps its contract",
    details =
        "Checks legal decisions, determinism, stability under light load and saved state, on small"
            + " scenarios that together use every feature of the model. Exits with 1 if a check fails.",
    examples = {"verify learn-and-adapt", "verify dual:epsilon=0.05"})
public final class VerifyCommand implements Command {
  private final PolicyCatalog catalog;

  @Parameters(paramLabel = "POLICY", description = "NAME or NAME:key=value,key=value.")
  private String policy = "";

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The longest that the policy may take for one slot (default: 5).")
  private @Nullable String timeLimit;

  @Activate
  public VerifyCommand(@Reference PolicyCatalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Object run(Console console) throws InterruptedException {
    PolicySpec spec = PolicySpec.parse(policy);
    Duration limit =
        timeLimit == null ? Watchdog.DEFAULT_LIMIT : RunFlags.duration("--time-limit", timeLimit);
    Contract contract = new Contract(catalog, spec, limit);
    JsonArray checks = new JsonArray();
    List<String> failed = new ArrayList<>();
    for (Check check : Check.values()) {
      Optional<String> breach;
      Progress progress = console.progress("checking " + check.title());
      try (progress) {
        breach = contract.breachOf(check);
      }
      breach.ifPresent(reason -> failed.add(check.title()));
      checks.add(toJson(check, breach));
      if (!console.wantsJson()) {
        console.println(
            breach
                .map(reason -> "FAILED  " + check.title() + ": " + reason)
                .orElse("passed  " + check.title()));
      }
    }

    JsonObject result = new JsonObject();
    result.addProperty("policy", spec.toString());
    result.addProperty("passed", failed.isEmpty());
    result.add("checks", checks);
    console.show(result, () -> "");
    if (!failed.isEmpty()) {
      throw new CommandFailure(
          "Policy '" + spec + "' breaks its contract: " + String.join(", ", failed) + ".");
    }
    return result;
  }

  private static JsonObject toJson(Check check, Optional<String> breach) {
    JsonObject json = new JsonObject();
    json.addProperty("name", check.title());
    json.addProperty("passed", breach.isEmpty());
    json.addProperty("reason", breach.orElse(null));
    return json;
  }
}
