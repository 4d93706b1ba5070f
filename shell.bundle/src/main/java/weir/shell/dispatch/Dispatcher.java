package weir.shell.dispatch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import weir.command.Command;
import weir.command.CommandFailure;
import weir.model.extension.Extension;
import weir.model.guard.PluginFault;
import weir.shell.command.PluginLoader;
import weir.shell.command.ShellConsole;

/** Runs the commands of one session, each after the plug-ins that it names. */
public final class Dispatcher {
  private final Commands commands;
  private final Map<Thread, String> running = new ConcurrentHashMap<>();
  private final Set<Long> checked = ConcurrentHashMap.newKeySet();
  private boolean opened;
  private boolean watching;

  public Dispatcher(Commands commands) {
    this.commands = commands;
  }

  public Commands commands() {
    return commands;
  }

  /** Loads the plug-ins of a shell or a script, and goes on watching their folder. */
  public synchronized void watch(PluginOptions plugins, ShellConsole console) throws Exception {
    watching = true;
    load(plugins, console);
  }

  /** Leaves {@code ./plugins} alone, as is right in someone else's container. */
  public synchronized void watchOnlyNamedFolders() {
    watching = true;
    opened = true;
  }

  /**
   * Runs a command and returns its result, or prints its help.
   *
   * @param earlier the options that stood before the command's name
   */
  public @Nullable Object run(
      String name, List<String> arguments, PluginOptions earlier, ShellConsole console)
      throws Exception {
    // Loading may replace a plug-in's command, so it comes first. Weir's own commands are parsed
    // first, so that a typo is refused without waiting for the plug-ins.
    boolean own = commands.find(name).filter(commands::isOwn).isPresent();
    List<String> words = own ? arguments : earlier.takeFrom(arguments);
    if (!own) {
      load(earlier, console);
    }
    try (Call call = commands.open(name)) {
      if (call.isPlugin()) {
        running.put(Thread.currentThread(), name);
      }
      if (!call.parse(words)) {
        console.println(call.help());
        return null;
      }
      if (own) {
        call.plugins().addEarlier(earlier);
        load(call.plugins(), console);
      }
      return call.run(
          console,
          () -> Optional.ofNullable(commands.loader).map(PluginLoader::options).orElse(List.of()));
    } finally {
      running.remove(Thread.currentThread());
      for (Extension<Command> command : commands.plugins()) {
        if (checked.add(command.id()) && !command.name().equals(name)) {
          commands
              .flaw(command)
              .ifPresent(it -> console.warn(command + " cannot be used: it " + it + "."));
        }
      }
    }
  }

  /** Says where the plug-ins' commands are that Ctrl-C could not stop. */
  public void abandon(ShellConsole console) {
    running.forEach(
        (thread, name) ->
            console.warn(
                "Command '%s' does not stop%s, and is left behind."
                    .formatted(name, PluginFault.place(thread.getStackTrace()))));
    running.clear();
  }

  private synchronized void load(PluginOptions plugins, ShellConsole console) throws Exception {
    boolean named = plugins.folder() != null || !plugins.files().isEmpty();
    PluginLoader service = commands.loader;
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
