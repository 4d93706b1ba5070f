package weir.plugin;

import java.nio.file.Path;
import java.util.List;
import weir.sim.ExtensionInfo;

/**
 * What became of a file.
 *
 * @param file absolute; or the empty path for a bundle that was installed from no file
 * @param extensions those that it offers, or offered before it was unloaded
 * @param superseded other files, whose bundles this one replaced
 * @param message for people, in whole sentences
 */
public record LoadResult(
    Kind kind, Path file, List<ExtensionInfo> extensions, List<Path> superseded, String message) {

  /** What happened. Later releases may add kinds. */
  public enum Kind {
    /** It is in use: new, updated or unchanged. */
    LOADED,
    /** It cannot be used, and any earlier version stays. */
    REFUSED,
    /** It has been removed. */
    UNLOADED,
    /** A watched folder needs attention, for instance because two files hold the same bundle. */
    WARNING
  }

  /** A result that concerns no extension. */
  public LoadResult(Kind kind, Path file, String message) {
    this(kind, file, List.of(), List.of(), message);
  }

  /** Whether its kind is {@link Kind#LOADED}. */
  public boolean loaded() {
    return kind == Kind.LOADED;
  }
}
