package weir.plugin;

/**
 * Why a file or a bundle offers no extension, or not all of its extensions.
 *
 * @param source the file, or else the bundle's name and version
 */
public record PluginProblem(String source, String reason) {
  @Override
  public String toString() {
    return source + ": " + reason;
  }
}
