package weir.plugin;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import weir.api.BadInputException;
import weir.command.CommandFailure;

/**
 * The service that loads plug-ins: bundle jars and single {@code .java} files, which run with all
 * the rights of the process. It prints nothing.
 *
 * <p>Thread-safe: changes are made one at a time, and only the wait for one's turn can be
 * interrupted. A file that is refused changes nothing. Nothing is null.
 */
@ProviderType
public interface PluginManager {
  /**
   * Loads files in any order, each as a new version of any plug-in from that file or with its
   * symbolic name, and returns once their extensions can be used.
   *
   * @return a result for each file, and for each other plug-in that has come back now that a
   *     library or a service is there
   */
  List<LoadResult> load(List<Path> files) throws InterruptedException;

  /**
   * Unloads the plug-in with an extension, a bundle or a file of some name.
   *
   * @throws BadInputException if the name stands for no plug-in, or for several
   * @throws CommandFailure if the plug-in's code hangs
   */
  LoadResult unload(String name) throws InterruptedException;

  /** Unloads what came from a file, if anything did. */
  List<LoadResult> remove(Path file) throws InterruptedException;

  /**
   * Loads what is in a folder, and then follows its files as they come, change and go.
   *
   * @param listener hears of the files that are there before this returns, and of later changes on
   *     a thread of the service
   * @return ends the watching, and leaves the plug-ins loaded. It also ends when this service goes
   */
  Closeable watch(Path folder, Consumer<LoadResult> listener) throws InterruptedException;

  /** Why files were refused, and what is wrong with plug-ins, whose extensions this activates. */
  List<PluginProblem> problems() throws InterruptedException;
}
