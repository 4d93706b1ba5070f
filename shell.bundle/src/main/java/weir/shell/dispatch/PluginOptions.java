package weir.shell.dispatch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that Weir takes before a command, and that every command takes. */
public final class PluginOptions {
  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      description = "First load a plug-in from a .java file or a bundle.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load plug-ins from this folder, not from ./plugins.")
  private @Nullable Path folder;

  /** Adds what stood before the command. */
  void addEarlier(PluginOptions earlier) {
    files.addAll(0, earlier.files);
    if (folder == null) {
      folder = earlier.folder;
    }
  }

  /** Takes these options out of a command's arguments, and returns the others. */
  public List<String> takeFrom(List<String> arguments) {
    List<String> others = new ArrayList<>();
    for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
      String word = words.next();
      String[] option = word.split("=", 2);
      if (option[0].matches("--plugins?") && (option.length == 2 || words.hasNext())) {
        Consumer<String> setter = option[0].equals("--plugin") ? this::addFile : this::setFolder;
        setter.accept(option.length == 2 ? option[1] : words.next());
      } else {
        others.add(word);
      }
    }
    return others;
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
