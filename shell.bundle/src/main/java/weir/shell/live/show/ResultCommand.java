package weir.shell.live.show;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Mixin;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.shell.run.ResultPrinter;
import weir.sim.Run;
import weir.sim.Weir;

/** Shows for a live run what {@code run} shows at its end. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "result",
    topic = Topic.LIVE,
    summary = "Show a live run's means and verdict so far",
    details = {"As 'run' prints them. While the warm-up lasts, the means cover all slots."},
    examples = {"result", "result --utilisation"})
public final class ResultCommand extends LiveCommand {
  @Mixin private final ResultPrinter printer = new ResultPrinter();

  @Activate
  public ResultCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    return printer.show(run.result(), console);
  }
}
