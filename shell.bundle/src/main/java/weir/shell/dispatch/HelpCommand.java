package weir.shell.dispatch;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.shell.command.Topic;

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
  public Object run(Console console) {
    return console.show(toJson(), this::text);
  }

  private String text() {
    if (name == null) {
      return Overview.of(commands);
    }
    Optional<Builtin> builtin = Builtin.named(name);
    if (builtin.isPresent()) {
      return builtin.get().summary() + ".\n\nExample:\n  " + builtin.get().example();
    }
    try (Commands.Lease lease = commands.lease(name)) {
      return lease.call().help().stripTrailing();
    }
  }

  private JsonObject toJson() {
    JsonArray listed = new JsonArray();
    for (String command : name == null ? commands.allNames() : Set.of(name)) {
      JsonObject one = new JsonObject();
      one.addProperty("name", command);
      one.addProperty(
          "summary",
          Builtin.named(command)
              .map(Builtin::summary)
              .orElseGet(() -> commands.manual(command).summary()));
      listed.add(one);
    }
    JsonObject result = new JsonObject();
    result.add("commands", listed);
    return result;
  }
}
