package weir.shell.dispatch;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.shell.command.Command;
import weir.shell.command.Console;
import weir.shell.command.Topic;
import weir.shell.command.WeirCommand;

/** Lists the commands, or explains one. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "help",
    topic = Topic.SHELL,
    summary = "List the commands, or explain one",
    examples = {"help run", "help"})
public final class HelpCommand implements Command {
  private final Commands commands;

  @Parameters(paramLabel = "COMMAND", arity = "0..1", description = "The command to explain.")
  private @Nullable String name;

  @Activate
  public HelpCommand(@Reference Commands commands) {
    this.commands = commands;
  }

  @Override
  public void run(Console console) {
    if (name == null) {
      console.println(Overview.of(commands));
      return;
    }
    Optional<Builtin> builtin =
        Builtin.all().stream().filter(other -> other.name().equals(name)).findFirst();
    if (builtin.isPresent()) {
      console.println(builtin.get().summary() + ".\n\nExample:\n  " + builtin.get().example());
    } else {
      try (Commands.Lease lease = commands.lease(name)) {
        console.print(lease.call().help());
      }
    }
  }
}
