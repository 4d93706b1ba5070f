package weir.shell.live.replay;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.engine.catalog.PolicyEntry;
import weir.engine.run.HistoryEntry;
import weir.model.input.AtomicFile;
import weir.model.input.Hashes;
import weir.shell.command.PluginArchive;

/** Puts every version of the plug-ins that a run has used into a folder beside its script. */
public final class ReplayJars {
  private static final int HASH_LETTERS = 8;

  private ReplayJars() {}

  /** The folder that belongs to a script: {@code replay.plugins} for {@code replay.gosh}. */
  public static Path folderOf(Path script) {
    return Path.of(script.toString().replaceFirst("\\.gosh$", "") + ".plugins");
  }

  /** Writes the jars that can be had. Named by content, they leave those of other scripts alone. */
  public static Map<PolicyEntry, Path> write(
      List<HistoryEntry> history, PluginArchive archive, Path script) {
    Path folder = folderOf(script).toAbsolutePath();
    Map<PolicyEntry, Path> files = new HashMap<>();
    for (PolicyEntry code :
        history.stream().flatMap(entry -> entry.code().stream()).distinct().toList()) {
      Optional<byte[]> jar = archive.jarOf(code);
      if (jar.isPresent()) {
        Path file =
            folder.resolve(
                code.name() + "-" + Hashes.sha256(jar.get()).substring(0, HASH_LETTERS) + ".jar");
        AtomicFile.write(file, out -> out.write(jar.get()));
        files.put(code, file);
      }
    }
    return files;
  }
}
