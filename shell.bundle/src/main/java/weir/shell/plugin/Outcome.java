package weir.shell.plugin;

import java.nio.file.Path;
import java.util.List;

/**
 * What became of a file that was to be loaded.
 *
 * @param library whether the file brought packages, which other plug-ins may be waiting for
 * @param superseded other files, whose bundles this one replaced
 * @param message for the user, in whole sentences
 */
public record Outcome(
    Path file, boolean loaded, boolean library, List<Path> superseded, String message) {
  static Outcome refused(Path file, String message) {
    return new Outcome(file, false, false, List.of(), message);
  }
}
