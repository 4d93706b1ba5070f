package weir.shell.plugin.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import weir.model.input.BadInputException;
import weir.shell.command.Console;
import weir.shell.command.PluginLoader;
import weir.shell.plugin.LoadResult;
import weir.shell.plugin.Plugins;

/** Loads what {@code --plugin} names and what is in the plug-in folder, and watches that folder. */
@Component
public final class Autoload implements PluginLoader {
  private static final Path DEFAULT_FOLDER = Path.of("plugins");
  private static final long MILLIS_BETWEEN_LOOKS = 60;

  private final Plugins plugins;
  private final Set<Path> opened = ConcurrentHashMap.newKeySet();
  private final List<Thread> watchers = new CopyOnWriteArrayList<>();

  @Activate
  public Autoload(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public void open(@Nullable Path named, boolean watch, Console console)
      throws InterruptedException {
    Path path = Objects.requireNonNullElse(named, DEFAULT_FOLDER).toAbsolutePath().normalize();
    if (named != null && !Files.isDirectory(path) && (!watch || Files.exists(path))) {
      throw new BadInputException(
          "--plugins " + named + ": there is no such folder. For a single file, use --plugin.");
    }
    if (!(watch || Files.isDirectory(path)) || !opened.add(path)) {
      return;
    }
    if (Files.isDirectory(path) && !Files.isReadable(path)) {
      console.warn(path + ": the plug-in folder cannot be read: permission denied.");
    }
    PluginFolder folder = new PluginFolder(path, plugins);
    folder.follow(console.screen().interactive() ? console::note : news -> {}, console::warn);
    if (watch) {
      Thread watcher = new Thread(() -> watch(folder, console), "weir-plugin-folder");
      watcher.setDaemon(true);
      watchers.add(watcher);
      watcher.start();
    }
  }

  @Override
  public void load(Path file, Console console) throws InterruptedException {
    LoadResult outcome = plugins.load(List.of(file)).get(0);
    if (!outcome.loaded()) {
      throw new BadInputException(outcome.message());
    }
  }

  @Deactivate
  void stopWatching() {
    watchers.forEach(Thread::interrupt);
  }

  private static void watch(PluginFolder folder, Console console) {
    Consumer<String> warnings = warning -> console.announce("warning: " + warning);
    while (!Thread.currentThread().isInterrupted()) {
      try {
        Thread.sleep(MILLIS_BETWEEN_LOOKS);
        folder.follow(console::announce, warnings);
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
      } catch (RuntimeException failure) {
        if (!Thread.currentThread().isInterrupted()) {
          warnings.accept("The plug-in folder: " + failure.getMessage());
        }
      }
    }
  }
}
