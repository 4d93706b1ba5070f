package weir.shell.live.copy;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.engine.checkpoint.Checkpoint;
import weir.engine.checkpoint.Checkpoints;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.engine.live.Moment;
import weir.model.text.Numbers;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.shell.live.StatusView;
import weir.shell.run.Outputs;

/** Saves a checkpoint. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "save",
    topic = Topic.LIVE,
    summary = "Write a live run to a checkpoint file",
    details = {
      "The file is replaced whole or not at all. It holds the scenario, the queues and what the policy has learned; traces and topology files stay where they are."
    },
    examples = {"save monday.weir"})
public final class SaveCommand extends LiveCommand {
  @Parameters(paramLabel = "FILE", description = "Where to write.")
  private Path file = Path.of("");

  @Activate
  public SaveCommand(@Reference LiveRuns runs) {
    super(runs);
  }

  @Override
  protected Object run(LiveRun live, Console console) {
    Moment moment = live.moment();
    Outputs.check(file, moment.course().origin(), moment.course().inputs());
    Checkpoints.save(new Checkpoint(moment, runs.buildFor(moment), List.of()), file);
    long slot = moment.state().slot();
    JsonObject result = StatusView.header(live, slot);
    result.addProperty("file", file.toString());
    return console.show(
        result, () -> live.name() + ": saved slot " + Numbers.count(slot) + " to " + file);
  }
}
