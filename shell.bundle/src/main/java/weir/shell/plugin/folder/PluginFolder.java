package weir.shell.plugin.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import weir.shell.plugin.LoadResult;
import weir.shell.plugin.Plugins;

/**
 * Loads, updates and unloads plug-ins as the files in a folder change. For one thread at a time.
 */
final class PluginFolder {
  private final FolderScan scan;

  /** The last thing said of each file that was refused, so that it is said once. */
  private final Map<Path, String> refused = new TreeMap<>();

  /** For a file, the one that held the same bundle before it. */
  private final Map<Path, Path> predecessors = new HashMap<>();

  PluginFolder(Path folder) {
    scan = new FolderScan(folder);
  }

  /** Acts on what has changed, and tells of what went well and of what did not. */
  void follow(Plugins plugins, Consumer<String> news, Consumer<String> warnings)
      throws InterruptedException {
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
    load(plugins, files, news, warnings);
    for (Path file : changes.removed()) {
      plugins.remove(file).forEach(news);
    }
    if (!changes.removed().isEmpty()) {
      // A name may have fallen free.
      load(plugins, List.copyOf(refused.keySet()), news, warnings);
    }
  }

  private void load(
      Plugins plugins, List<Path> files, Consumer<String> news, Consumer<String> warnings)
      throws InterruptedException {
    for (LoadResult outcome : plugins.load(files)) {
      Path file = outcome.file();
      if (!outcome.loaded()) {
        if (!outcome.message().equals(refused.put(file, outcome.message()))) {
          warnings.accept(outcome.message());
        }
        continue;
      }
      refused.remove(file);
      List<Path> rivals =
          outcome.superseded().stream().filter(other -> isBeside(file, other)).toList();
      rivals.forEach(rival -> predecessors.put(file, rival));
      if (rivals.isEmpty()) {
        news.accept(outcome.message());
      } else {
        warnings.accept(outcome.message() + " Both files hold the same bundle: remove one.");
      }
    }
  }

  private static boolean isBeside(Path file, Path other) {
    return Objects.equals(file.getParent(), other.getParent()) && Files.exists(other);
  }
}
