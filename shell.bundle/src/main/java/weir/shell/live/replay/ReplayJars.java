package weir.shell.live.replay;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weir.model.input.AtomicFile;
import weir.model.input.Hashes;
import weir.shell.command.PluginArchive;
import weir.sim.ExtensionInfo;
import weir.sim.HistoryEntry;
import weir.sim.PolicyInfo;

/**
 * Every version of the plug-ins that a run has used, as files in a folder beside its script.
 *
 * @param dependencies by the name and the build of a bundle
 * @param others those of formats, models and observers
 */
public record ReplayJars(
    Map<PolicyInfo, Path> policies,
    Map<Map.Entry<String, String>, Path> dependencies,
    Map<ExtensionInfo, Path> others) {
  public static final ReplayJars NONE = new ReplayJars(Map.of(), Map.of(), Map.of());

  private static final int HASH_LETTERS = 8;

  /** The folder that belongs to a script: {@code replay.plugins} for {@code replay.gosh}. */
  public static Path folderOf(Path script) {
    return Path.of(script.toString().replaceFirst("\\.gosh$", "") + ".plugins");
  }

  /** Writes the jars that can be had. Named by content, they leave those of other scripts alone. */
  public static ReplayJars write(
      List<HistoryEntry> history,
      List<ExtensionInfo> extensions,
      PluginArchive archive,
      Path script) {
    Path folder = folderOf(script).toAbsolutePath();
    Map<PolicyInfo, Path> policies = new HashMap<>();
    Map<Map.Entry<String, String>, Path> dependencies = new HashMap<>();
    for (HistoryEntry entry : history) {
      for (PolicyInfo code : entry.code()) {
        policies.computeIfAbsent(
            code, it -> write(folder, it.name(), archive.jarOf(it.id(), it.bundleId())));
      }
      for (Map.Entry<String, String> bundle : entry.dependencies().bundles().entrySet()) {
        dependencies.computeIfAbsent(
            bundle, it -> write(folder, it.getKey(), archive.jarOf(it.getKey(), it.getValue())));
      }
    }
    Map<ExtensionInfo, Path> others = new HashMap<>();
    for (ExtensionInfo one : extensions) {
      others.computeIfAbsent(
          one, it -> write(folder, it.name(), archive.jarOf(it.id(), it.bundleId())));
    }
    return new ReplayJars(policies, dependencies, others);
  }

  private static @Nullable Path write(Path folder, String name, Optional<byte[]> jar) {
    if (jar.isEmpty()) {
      return null;
    }
    String hash = Hashes.sha256(jar.get()).substring(0, HASH_LETTERS);
    Path file = folder.resolve(name.replaceAll("[^\\w.-]", "_") + "-" + hash + ".jar");
    AtomicFile.write(file, out -> out.write(jar.get()));
    return file;
  }

  /** The jars that there are for a policy's turn, by bundle, with the policy's own last. */
  Map<String, Path> of(HistoryEntry turn) {
    Map<String, Path> jars = new LinkedHashMap<>();
    for (Map.Entry<String, String> bundle : turn.dependencies().bundles().entrySet()) {
      jars.computeIfAbsent(bundle.getKey(), name -> dependencies.get(bundle));
    }
    turn.code().forEach(code -> jars.computeIfAbsent(code.bundle(), name -> policies.get(code)));
    return jars;
  }
}
