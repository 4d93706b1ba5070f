package weir.shell.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.live.LiveRuns;
import weir.model.extension.BundleContent;
import weir.model.input.Hashes;
import weir.shell.command.PluginArchive;
import weir.sim.PolicyInfo;

/**
 * Packs a plug-in or a library just before it goes, if a live run is open. The jars lie in this
 * bundle's storage, so they pin no class loader and end with the process.
 */
@Component(immediate = true)
public final class Archive implements PluginArchive {
  private final BundleContext context;
  private final PolicyCatalog catalog;
  private final Inventory inventory;
  private final LiveRuns runs;
  private final Runnable onCatalogChange = this::keepWithdrawn;
  private final SynchronousBundleListener onBundleChange = this::keepStopping;

  /** By a policy's entry, or by the name and the build of any bundle. */
  private final Map<Object, Path> kept = new HashMap<>();

  private List<PolicyInfo> offered;

  @Activate
  public Archive(
      BundleContext context,
      @Reference PolicyCatalog catalog,
      @Reference Inventory inventory,
      @Reference LiveRuns runs) {
    this.context = context;
    this.catalog = catalog;
    this.inventory = inventory;
    this.runs = runs;
    offered = catalog.entries();
    catalog.addListener(onCatalogChange);
    context.addBundleListener(onBundleChange);
  }

  @Deactivate
  void close() {
    catalog.removeListener(onCatalogChange);
    context.removeBundleListener(onBundleChange);
  }

  @Override
  public synchronized Optional<byte[]> jarOf(PolicyInfo entry) {
    return jarOf(entry, offered.contains(entry) ? context.getBundle(entry.bundleId()) : null);
  }

  @Override
  public synchronized Optional<byte[]> jarOf(String name, String build) {
    List<String> key = List.of(name, build);
    return jarOf(
        key,
        inventory.plugins().stream()
            .filter(bundle -> name.equals(bundle.getSymbolicName()) && key.equals(keyOf(bundle)))
            .findFirst()
            .orElse(null));
  }

  private Optional<byte[]> jarOf(Object key, @Nullable Bundle installed) {
    try {
      Path file = kept.get(key);
      return file != null ? Optional.of(Files.readAllBytes(file)) : pack(installed);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /**
   * A bundle cannot change before this returns, so whatever is in {@code offered} can be packed.
   */
  private synchronized void keepWithdrawn() {
    List<PolicyInfo> before = offered;
    offered = catalog.entries();
    if (isNeeded()) {
      before.stream()
          .filter(entry -> !offered.contains(entry))
          .forEach(entry -> keep(entry, context.getBundle(entry.bundleId())));
    }
  }

  private synchronized void keepStopping(BundleEvent event) {
    Bundle bundle = event.getBundle();
    if (event.getType() == BundleEvent.STOPPING && isNeeded() && inventory.isPlugin(bundle)) {
      keep(keyOf(bundle), bundle);
    }
  }

  private boolean isNeeded() {
    return !runs.all().isEmpty() && context.getBundle(0).getState() == Bundle.ACTIVE;
  }

  private static List<String> keyOf(Bundle bundle) {
    return List.of(
        String.valueOf(bundle.getSymbolicName()),
        BundleContent.buildOf(bundle.adapt(BundleRevision.class)));
  }

  private void keep(Object key, @Nullable Bundle bundle) {
    try {
      Optional<byte[]> jar = pack(bundle);
      if (jar.isPresent()) {
        Path file = context.getDataFile("withdrawn-" + Hashes.sha256(jar.get()) + ".jar").toPath();
        kept.put(key, Files.write(file, jar.get()));
      }
    } catch (IOException | UncheckedIOException noRoom) {
      // The update must go on. A script that lacks this jar will say so.
    }
  }

  private Optional<byte[]> pack(@Nullable Bundle bundle) throws IOException {
    return bundle == null || !inventory.isPlugin(bundle)
        ? Optional.empty()
        : Optional.of(BundleContent.jar(bundle));
  }
}
