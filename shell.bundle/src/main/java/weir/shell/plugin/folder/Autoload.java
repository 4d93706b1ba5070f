package weir.shell.plugin.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import weir.api.BadInputException;
import weir.command.CommandFailure;
import weir.shell.command.PluginLoader;
import weir.shell.command.ShellConsole;
import weir.shell.plugin.LoadResult;
import weir.shell.plugin.Plugins;
import weir.shell.plugin.Problem;

/** Loads what {@code --plugin} names and what is in the plug-in folder, and watches that folder. */
@Component
public final class Autoload implements PluginLoader {
  private static final Path DEFAULT_FOLDER = Path.of("plugins");
  private static final long MILLIS_BETWEEN_LOOKS = 60;

  private final Set<Path> opened = ConcurrentHashMap.newKeySet();
  private final List<Thread> watchers = new CopyOnWriteArrayList<>();
  private final Map<Path, Path> asTyped = new ConcurrentHashMap<>();
  private volatile Path lastFolder = DEFAULT_FOLDER;

  /** Optional, so that the folders are still watched after it has restarted. */
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Plugins plugins;

  @Override
  public void open(@Nullable Path named, boolean watch, ShellConsole console)
      throws InterruptedException {
    Path folderAsTyped = Objects.requireNonNullElse(named, DEFAULT_FOLDER);
    Path path = absolute(folderAsTyped);
    if (named != null && !Files.isDirectory(path) && (!watch || Files.exists(path))) {
      throw new BadInputException(
          "--plugins " + named + ": there is no such folder. For a single file, use --plugin.");
    }
    lastFolder = folderAsTyped;
    if (!(watch || Files.isDirectory(path)) || !opened.add(path)) {
      return;
    }
    if (Files.isDirectory(path) && !Files.isReadable(path)) {
      console.warn(path + ": the plug-in folder cannot be read: permission denied.");
    }
    PluginFolder folder = new PluginFolder(path);
    folder.follow(
        plugins(), console.screen().interactive() ? console::note : news -> {}, console::warn);
    if (watch) {
      Thread watcher = new Thread(() -> watch(folder, console), "weir-plugin-folder");
      watcher.setDaemon(true);
      watchers.add(watcher);
      watcher.start();
    }
  }

  @Override
  public void load(List<Path> files, ShellConsole console) throws InterruptedException {
    if (files.isEmpty() && plugins == null) {
      return;
    }
    files.forEach(file -> asTyped.put(absolute(file), file));
    List<String> refusals = new ArrayList<>();
    for (LoadResult outcome : plugins().load(files)) {
      if (!outcome.loaded()) {
        refusals.add(outcome.message());
      } else if (files.isEmpty()) {
        console.note(outcome.message());
      }
    }
    if (!refusals.isEmpty()) {
      throw new BadInputException(String.join("\n", refusals));
    }
  }

  @Override
  public List<String> options() {
    Path folder = lastFolder;
    List<String> words = new ArrayList<>();
    if (!folder.equals(DEFAULT_FOLDER) && Files.isDirectory(folder)) {
      words.addAll(List.of("--plugins", folder.toString()));
    }
    Plugins loaded = plugins;
    for (Path file : loaded == null ? List.<Path>of() : loaded.files()) {
      if (!absolute(folder).equals(file.getParent())) {
        words.addAll(
            List.of(
                "--plugin", asTyped.getOrDefault(file, Path.of(Problem.show(file))).toString()));
      }
    }
    return words;
  }

  private Plugins plugins() {
    Plugins running = plugins;
    if (running == null) {
      throw new CommandFailure("The plug-in loader is not running. 'scr:list' shows why.");
    }
    return running;
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  @Deactivate
  void stopWatching() {
    watchers.forEach(Thread::interrupt);
  }

  private void watch(PluginFolder folder, ShellConsole console) {
    Consumer<String> news = console::announce;
    Consumer<String> warnings = warning -> console.announce("warning: " + warning);
    while (!Thread.currentThread().isInterrupted()) {
      try {
        Thread.sleep(MILLIS_BETWEEN_LOOKS);
        look(folder, news, warnings);
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
      } catch (OutOfMemoryError full) {
        // Whatever filled the heap fails too, and says so. There may be room at the next look.
      }
    }
  }

  private void look(PluginFolder folder, Consumer<String> news, Consumer<String> warnings)
      throws InterruptedException {
    Plugins running = plugins;
    try {
      if (running != null) {
        folder.follow(running, news, warnings);
      }
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      if (!Thread.currentThread().isInterrupted()) {
        warnings.accept("The plug-in folder: " + failure.getMessage());
      }
    }
  }
}
