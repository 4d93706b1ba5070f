package weir.shell.plugin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import weir.api.BadInputException;
import weir.command.CommandFailure;
import weir.plugin.LoadResult;
import weir.plugin.LoadResult.Kind;
import weir.shell.command.PluginLoader;
import weir.shell.command.ShellConsole;
import weir.shell.plugin.folder.PluginFolder;

/**
 * The shell's side: loads what {@code --plugin} names and what is in the plug-in folder, and
 * watches that folder.
 */
@Component
public final class Autoload implements PluginLoader {
  private static final Path DEFAULT_FOLDER = Path.of("plugins");

  private final Set<Path> opened = ConcurrentHashMap.newKeySet();
  private final List<PluginFolder> watched = new CopyOnWriteArrayList<>();
  private final Map<Path, Path> asTyped = new ConcurrentHashMap<>();
  private volatile Path lastFolder = DEFAULT_FOLDER;

  /** Optional, so that the folders are still watched after it has restarted. */
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Plugins plugins;

  @Override
  public void open(@Nullable Path named, boolean watch, ShellConsole console)
      throws InterruptedException {
    Path folderAsTyped = Objects.requireNonNullElse(named, DEFAULT_FOLDER);
    Path path = Plugins.absolute(folderAsTyped);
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
        plugins(),
        news -> {
          if (isWarning(news)) {
            console.warn(news.message());
          } else if (console.screen().interactive()) {
            console.note(news.message());
          }
        });
    if (watch) {
      watched.add(folder);
      folder.watch(
          () -> plugins,
          news -> console.announce((isWarning(news) ? "warning: " : "") + news.message()));
    }
  }

  @Override
  public void load(List<Path> files, ShellConsole console) throws InterruptedException {
    if (files.isEmpty() && plugins == null) {
      return;
    }
    files.forEach(file -> asTyped.put(Plugins.absolute(file), file));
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
      if (!Plugins.absolute(folder).equals(file.getParent())) {
        words.addAll(
            List.of(
                "--plugin", asTyped.getOrDefault(file, Path.of(Inventory.show(file))).toString()));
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

  private static boolean isWarning(LoadResult news) {
    return news.kind() == Kind.REFUSED || news.kind() == Kind.WARNING;
  }

  @Deactivate
  void stopWatching() {
    watched.forEach(PluginFolder::close);
  }
}
