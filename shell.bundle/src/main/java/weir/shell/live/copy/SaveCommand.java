package weir.shell.live.copy;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.model.text.Numbers;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.sim.Run;
import weir.sim.Weir;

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
  public SaveCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    long slot = run.save(file);
    return console.show(
        header(run, slot).put("file", file),
        () -> run.name() + ": saved slot " + Numbers.count(slot) + " to " + file);
  }
}
