package weir.shell.plugin.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.plugin.LoadResult;
import weir.plugin.LoadResult.Kind;
import weir.plugin.PluginManager;

/** Loads, updates and unloads plug-ins as the files in a folder change. */
public final class PluginFolder {
  private static final long MILLIS_BETWEEN_LOOKS = 60;

  private final Path folder;
  private final FolderScan scan;

  /** The last thing said of each file that was refused, so that it is said once. */
  private final Map<Path, String> refused = new TreeMap<>();

  /** For a file, the one that held the same bundle before it. */
  private final Map<Path, Path> predecessors = new HashMap<>();

  private volatile @Nullable Thread watcher;

  public PluginFolder(Path folder) {
    this.folder = folder;
    scan = new FolderScan(folder);
  }

  /**
   * Follows the folder on a thread of its own, until it is closed.
   *
   * @param plugins gives null while the service is away, and changes then wait for it
   */
  public void watch(Supplier<@Nullable PluginManager> plugins, Consumer<LoadResult> news) {
    Thread thread = new Thread(() -> keepLooking(plugins, news), "weir-plugin-folder");
    thread.setDaemon(true);
    watcher = thread;
    thread.start();
  }

  public void close() {
    Optional.ofNullable(watcher).ifPresent(Thread::interrupt);
  }

  private void keepLooking(Supplier<@Nullable PluginManager> plugins, Consumer<LoadResult> news) {
    while (!Thread.currentThread().isInterrupted()) {
      try {
        Thread.sleep(MILLIS_BETWEEN_LOOKS);
        look(plugins.get(), news);
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
      } catch (OutOfMemoryError full) {
        // Whatever filled the heap fails too, and says so. There may be room at the next look.
      }
    }
  }

  private void look(@Nullable PluginManager plugins, Consumer<LoadResult> news)
      throws InterruptedException {
    try {
      if (plugins != null) {
        follow(plugins, news);
      }
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      if (!Thread.currentThread().isInterrupted()) {
        news.accept(
            new LoadResult(Kind.WARNING, folder, "The plug-in folder: " + failure.getMessage()));
      }
    }
  }

  /** Acts once on what has changed, and tells of it. Not while the folder is being watched. */
  public void follow(PluginManager plugins, Consumer<LoadResult> news) throws InterruptedException {
    FolderScan.Changes changes = scan.look();
    refused.keySet().removeAll(changes.written());
    refused.keySet().removeAll(changes.removed());
    predecessors.values().removeAll(changes.removed());
    // Loading comes first: a file that takes the place of a removed one is an update.
    List<Path> files = new ArrayList<>();
    changes.removed().stream()
        .map(predecessors::remove)
        .filter(Objects::nonNull)
        .forEach(files::add);
    files.addAll(changes.written());
    load(plugins, files, news);
    for (Path file : changes.removed()) {
      plugins.remove(file).forEach(news);
    }
    if (!changes.removed().isEmpty()) {
      // A name may have fallen free.
      load(plugins, List.copyOf(refused.keySet()), news);
    }
  }

  private void load(PluginManager plugins, List<Path> files, Consumer<LoadResult> news)
      throws InterruptedException {
    for (LoadResult outcome : plugins.load(files)) {
      Path file = outcome.file();
      if (!outcome.loaded()) {
        if (!outcome.message().equals(refused.put(file, outcome.message()))) {
          news.accept(outcome);
        }
        continue;
      }
      refused.remove(file);
      List<Path> rivals =
          outcome.superseded().stream().filter(other -> isBeside(file, other)).toList();
      rivals.forEach(rival -> predecessors.put(file, rival));
      if (rivals.isEmpty()) {
        news.accept(outcome);
      } else {
        String message = outcome.message() + " Both files hold the same bundle: remove one.";
        news.accept(new LoadResult(Kind.WARNING, file, outcome.extensions(), rivals, message));
      }
    }
  }

  private static boolean isBeside(Path file, Path other) {
    return Objects.equals(file.getParent(), other.getParent()) && Files.exists(other);
  }
}
