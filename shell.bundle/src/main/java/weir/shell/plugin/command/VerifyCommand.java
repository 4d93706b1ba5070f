package weir.shell.plugin.command;

import java.time.Duration;
import java.util.List;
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
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.shell.run.RunFlags;
import weir.sim.Verification;
import weir.sim.Verification.CheckResult;
import weir.sim.Weir;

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
  private final Weir weir;

  @Parameters(paramLabel = "POLICY", description = "NAME or NAME:key=value,key=value.")
  private String policy = "";

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The longest that the policy may take for one slot (default: 5).")
  private @Nullable String timeLimit;

  @Activate
  public VerifyCommand(@Reference Weir weir) {
    this.weir = weir;
  }

  @Override
  public Object run(Console console) {
    Duration limit =
        timeLimit == null ? Weir.DEFAULT_TIME_LIMIT : RunFlags.duration("--time-limit", timeLimit);
    Verification result =
        console.during("Checking", () -> weir.verify(policy, limit, check -> tell(check, console)));
    console.show(result, () -> "");
    if (!result.passed()) {
      List<String> failed =
          result.checks().stream().filter(it -> !it.passed()).map(CheckResult::name).toList();
      throw new CommandFailure(
          "Policy '"
              + result.policy()
              + "' breaks its contract: "
              + String.join(", ", failed)
              + ".");
    }
    return result;
  }

  private static void tell(CheckResult check, Console console) {
    if (!console.wantsJson()) {
      console.println(
          check
              .reason()
              .map(reason -> "FAILED  " + check.name() + ": " + reason)
              .orElse("passed  " + check.name()));
    }
  }
}
