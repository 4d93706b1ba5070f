package weir.shell.live.copy;

import java.nio.file.Path;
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
import weir.engine.catalog.PolicySpec;
import weir.engine.checkpoint.Checkpoint;
import weir.engine.checkpoint.Checkpoints;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.engine.live.Moment;
import weir.engine.run.PolicyState;
import weir.shell.command.Topic;
import weir.shell.live.StatusView;

/** Restores a checkpoint. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "restore",
    topic = Topic.LIVE,
    summary = "Open a live run from a checkpoint file",
    details = {
      "The run goes on bit for bit. A damaged file, or a trace that has changed since, is refused."
    },
    alone =
        "The run ends with this call. To go on with it, use the shell, or a script: weir -c 'restore FILE; step 100; status'",
    examples = {"restore monday.weir", "restore monday.weir --policy dual --name other"})
public final class RestoreCommand implements Command {
  private final LiveRuns runs;

  @Parameters(paramLabel = "FILE", description = "What 'save' wrote.")
  private Path file = Path.of("");

  @Option(names = "--policy", paramLabel = "POLICY", description = "Swap to this policy at once.")
  private @Nullable String policy;

  @Option(names = "--name", paramLabel = "NAME", description = "What to call the run.")
  private @Nullable String name;

  @Activate
  public RestoreCommand(@Reference LiveRuns runs) {
    this.runs = runs;
  }

  @Override
  public Object run(Console console) {
    Checkpoint checkpoint = Checkpoints.read(file);
    Moment moment = checkpoint.moment();
    LiveRun live = runs.resume(name, moment, policy == null ? null : PolicySpec.parse(policy));
    live.course().current().warnings().forEach(console::warn);
    checkpoint.doubts().forEach(console::warn);
    PolicyState saved = moment.state().policy();
    StatusView view = StatusView.of(live);
    view.status().fault().ifPresent(console::warn);
    if (policy == null && !view.status().versions().equals(saved.versions())) {
      console.warn(
          "%s was saved with %s, and goes on with %s, which may decide differently."
              .formatted(file, saved.versions(), view.status().versions()));
    } else if (policy == null && checkpoint.differsFrom(runs.buildFor(moment))) {
      console.warn(
          "%s was saved with another build of %s, which may have decided differently."
              .formatted(file, saved.versions()));
    }
    String changes = saved.dependencies().changesTo(live.run().dependencies());
    if (policy == null && !changes.isEmpty()) {
      console.warn(
          "%s: '%s' may decide differently than when it was saved, after a change in %s."
              .formatted(file, saved.label(), changes));
    }
    return view.printBriefly(console);
  }
}
