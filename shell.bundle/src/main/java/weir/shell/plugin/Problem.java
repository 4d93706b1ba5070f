package weir.shell.plugin;

import java.nio.file.Path;

/**
 * Why a file or a bundle offers no policy, or not all of its policies.
 *
 * @param source the file, or else the bundle's name and version
 */
public record Problem(String source, String reason) {
  /** As a sentence, or as a heading and the lines of a compiler. */
  @Override
  public String toString() {
    return source + ": " + reason + (reason.contains(":\n") ? "" : ".");
  }

  /** A file as users would type it. */
  static String show(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) && !file.equals(here) ? here.relativize(file) : file).toString();
  }
}
