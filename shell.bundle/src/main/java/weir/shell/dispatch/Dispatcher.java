package weir.shell.dispatch;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import weir.command.CommandFailure;
import weir.shell.command.PluginLoader;
import weir.shell.command.ShellConsole;

/** Runs the commands of one session, each after the plug-ins that it names. */
public final class Dispatcher {
  private final Commands commands;
  private final Supplier<Optional<PluginLoader>> loader;
  private boolean opened;
  private boolean watching;

  public Dispatcher(Commands commands, Supplier<Optional<PluginLoader>> loader) {
    this.commands = commands;
    this.loader = loader;
  }

  public Commands commands() {
    return commands;
  }

  /** Loads the plug-ins of a shell or a script, and goes on watching their folder. */
  public synchronized void watch(PluginOptions plugins, ShellConsole console) throws Exception {
    watching = true;
    load(plugins, console);
  }

  /**
   * Runs a command, or prints its help.
   *
   * @param earlier the options that stood before the command's name
   */
  public void run(String name, List<String> arguments, PluginOptions earlier, ShellConsole console)
      throws Exception {
    try (Commands.Lease lease = commands.lease(name)) {
      Call call = lease.call();
      if (call.parse(arguments)) {
        call.plugins().addEarlier(earlier);
        load(call.plugins(), console);
        call.run(console, () -> loader.get().map(PluginLoader::options).orElse(List.of()));
      } else {
        console.println(call.help());
      }
    }
  }

  private synchronized void load(PluginOptions plugins, ShellConsole console) throws Exception {
    boolean named = plugins.folder() != null || !plugins.files().isEmpty();
    PluginLoader service = loader.get().orElse(null);
    if (service == null) {
      if (named) {
        throw new CommandFailure("The plug-in loader is not running. 'scr:list' shows why.");
      }
      return;
    }
    if (!opened || plugins.folder() != null) {
      opened = true;
      service.open(plugins.folder(), watching, console);
    }
    service.load(plugins.files(), console);
  }
}
