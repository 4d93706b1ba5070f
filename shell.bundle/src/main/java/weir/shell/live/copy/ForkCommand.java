package weir.shell.live.copy;

import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.shell.live.SharedRuns;
import weir.shell.live.StatusText;
import weir.sim.Run;
import weir.sim.RunStatus;
import weir.sim.Weir;

/** Forks a live run. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "fork",
    topic = Topic.LIVE,
    summary = "Copy a live run, to try another future",
    details = {
      "The copy is paused, becomes the latest run, and will meet the same traffic and prices as the original."
    },
    examples = {"fork", "fork trial --policy dual", "fork trial --name run1"})
public final class ForkCommand implements Command {
  private final Weir weir;

  @Parameters(paramLabel = "NAME", arity = "0..1", description = "What to call the copy.")
  private @Nullable String copy;

  @Option(
      names = "--policy",
      paramLabel = "POLICY",
      description = "Swap the copy to this policy at once.")
  private @Nullable String policy;

  @Option(
      names = "--name",
      paramLabel = "RUN",
      description =
          "The run to copy (default: the latest). A name that is not in use names the copy.")
  private @Nullable String name;

  @Activate
  public ForkCommand(@Reference Weir weir) {
    this.weir = weir;
  }

  @Override
  public Object run(Console console) {
    boolean namesTheCopy = copy == null && name != null && SharedRuns.find(weir, name).isEmpty();
    Run original = SharedRuns.pick(weir, namesTheCopy ? null : name);
    RunStatus status =
        SharedRuns.keep(
            policy == null ? original.fork() : original.fork(policy), namesTheCopy ? name : copy);
    return console.show(
        status, () -> StatusText.line(status) + " (a copy of " + original.name() + ")");
  }
}
