package weir.shell.plugin;

import java.nio.file.Path;
import java.util.List;

/**
 * What became of a file that was to be loaded.
 *
 * @param policies the names of those that it offers
 * @param superseded other files, whose bundles this one replaced
 * @param message for the user, in whole sentences
 */
public record LoadResult(
    Path file, boolean loaded, List<String> policies, List<Path> superseded, String message) {
  static LoadResult refused(Path file, String message) {
    return new LoadResult(file, false, List.of(), List.of(), message);
  }
}
