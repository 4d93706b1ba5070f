package weir.shell.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The service behind {@code --plugin} and {@code --plugins}, which every command takes. */
public interface PluginLoader {
  /**
   * Loads what is in a folder, and returns once its policies can be used. Called before the first
   * command, and again if a later one names a folder.
   *
   * @param folder the one that the user named, or null for the default
   * @param watch whether to follow changes: true in the shell and in scripts
   * @param console stays valid for {@link ShellConsole#announce}
   */
  void open(@Nullable Path folder, boolean watch, ShellConsole console) throws Exception;

  /**
   * Loads files in any order, and returns once their policies can be used, as well as those that
   * have waited for a library or a service that is now there. Prints no result.
   */
  void load(List<Path> files, ShellConsole console) throws Exception;

  /** The options with which another process would have the plug-ins that are loaded now. */
  List<String> options();
}
