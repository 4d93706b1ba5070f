package weir.shell.plugin;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import weir.shell.plugin.jar.PluginJar;
import weir.shell.plugin.source.Toolbox;

/** Which bundles are plug-ins, and the files that they came from. Thread-safe. */
final class Inventory {
  /** A bundle's file, and its content at the time that the framework last changed the bundle. */
  private record Origin(Path file, PluginJar jar, long modified) {}

  private final BundleContext context;
  private final Set<Bundle> runtime;
  private final Map<Long, Origin> origins = new ConcurrentHashMap<>();

  /** Takes the bundles that are there now for Weir's own. */
  Inventory(BundleContext context) {
    this.context = context;
    runtime = Set.of(context.getBundles());
  }

  boolean isPlugin(Bundle bundle) {
    return !runtime.contains(bundle) && !Toolbox.holds(bundle);
  }

  boolean isRuntime(String symbolicName) {
    return runtime.stream()
        .anyMatch(
            bundle ->
                bundle.getState() != Bundle.UNINSTALLED
                    && symbolicName.equals(bundle.getSymbolicName()));
  }

  /** The third parties' bundles, however they were installed. */
  List<Bundle> plugins() {
    return Arrays.stream(context.getBundles()).filter(this::isPlugin).toList();
  }

  List<Bundle> from(Path file) {
    return plugins().stream().filter(bundle -> fileOf(bundle).equals(Optional.of(file))).toList();
  }

  /** The bundles that a jar is a new version of: those from the same file or of the same name. */
  List<Bundle> replacedBy(Path file, PluginJar jar) {
    List<Bundle> sameFile = from(file);
    return plugins().stream()
        .filter(
            bundle ->
                sameFile.contains(bundle) || jar.symbolicName().equals(bundle.getSymbolicName()))
        .toList();
  }

  Optional<Path> fileOf(Bundle bundle) {
    return Optional.ofNullable(origins.get(bundle.getBundleId())).map(Origin::file);
  }

  /** What a bundle was loaded from, unless Felix's own update has changed it since. */
  Optional<PluginJar> jarOf(Bundle bundle) {
    return Optional.ofNullable(origins.get(bundle.getBundleId()))
        .filter(origin -> origin.modified() == bundle.getLastModified())
        .map(Origin::jar);
  }

  List<PluginJar> libraries() {
    return plugins().stream()
        .flatMap(bundle -> jarOf(bundle).stream())
        .filter(PluginJar::isLibrary)
        .toList();
  }

  void record(Bundle bundle, Path file, PluginJar jar) {
    origins.put(bundle.getBundleId(), new Origin(file, jar, bundle.getLastModified()));
    origins.keySet().removeIf(id -> context.getBundle(id) == null);
  }

  /** What messages call a bundle. */
  String label(Bundle bundle) {
    String name = bundle.getSymbolicName();
    return fileOf(bundle)
        .map(Problem::show)
        .orElse(name == null ? bundle.getLocation() : name + " " + bundle.getVersion());
  }
}
