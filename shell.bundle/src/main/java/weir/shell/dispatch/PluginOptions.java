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

  public void addFile(String file) {
    files.add(Converters.path(file));
  }

  public void setFolder(String name) {
    folder = Converters.path(name);
  }

  List<Path> files() {
    return files;
  }

  @Nullable Path folder() {
    return folder;
  }
}
