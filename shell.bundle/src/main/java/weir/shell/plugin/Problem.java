package weir.shell.plugin;

import java.nio.file.Path;

/**
 * Why a file or a bundle offers no policy, or not all of its policies.
 *
 * @param source the file, or else the bundle's name and version
 */
public record Problem(String source, String reason) {
  /** Ends a clause as a sentence, unless it introduces the lines of a compiler. */
  static Problem of(String source, String clause) {
    return new Problem(
        source, clause.contains(":\n") || clause.endsWith(".") ? clause : clause + ".");
  }

  @Override
  public String toString() {
    return source + ": " + reason;
  }

  /** A file as users would type it. */
  public static String show(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) && !file.equals(here) ? here.relativize(file) : file).toString();
  }
}
