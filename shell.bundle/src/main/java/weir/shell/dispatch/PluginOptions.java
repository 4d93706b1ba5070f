package weir.shell.dispatch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that Weir takes before a command, and that every command takes. */
public final class PluginOptions {
  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      description = "First load a policy from a .java file or a bundle.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load policies from this folder, not from ./plugins.")
  private @Nullable Path folder;

  /** Adds what stood before the command. */
  void addEarlier(PluginOptions earlier) {
    files.addAll(0, earlier.files);
    if (folder == null) {
      folder = earlier.folder;
    }
  }

  /** Takes an option that stands before the command, and tells whether it is one of these. */
  public boolean accept(String name, String value) {
    switch (name) {
      case "--plugin" -> files.add(Converters.path(value));
      case "--plugins" -> folder = Converters.path(value);
      default -> {
        return false;
      }
    }
    return true;
  }

  List<Path> files() {
    return files;
  }

  @Nullable Path folder() {
    return folder;
  }
}
