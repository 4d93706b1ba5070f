package weir.shell.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The service behind {@code --plugin} and {@code --plugins}, which every command takes. */
public interface PluginLoader {
  /**
   * Loads what is in a folder, and returns once its policies can be used. Called before the first
   * command, and again if a later one names a folder.
   *
   * @param folder the one that the user named, or null for the default
   * @param watch whether to follow changes: true in the shell and in scripts
   * @param console stays valid for {@link Console#announce}
   */
  void open(@Nullable Path folder, boolean watch, Console console) throws Exception;

  /** Loads one file, and returns once its policies can be used. Prints no result. */
  void load(Path file, Console console) throws Exception;
}
