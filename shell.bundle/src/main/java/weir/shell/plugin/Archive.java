package weir.shell.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicyEntry;
import weir.engine.experiment.code.BundleContent;
import weir.engine.live.LiveRuns;
import weir.shell.command.PluginArchive;

/**
 * Packs a plug-in's bundle just before it goes, if a live run is open. The jars lie in this
 * bundle's storage, so they pin no class loader and end with the process.
 */
@Component(immediate = true)
public final class Archive implements PluginArchive {
  private final BundleContext context;
  private final PolicyCatalog catalog;
  private final Plugins plugins;
  private final LiveRuns runs;
  private final Runnable onCatalogChange = this::keepWithdrawn;
  private final Map<PolicyEntry, Path> kept = new HashMap<>();
  private List<PolicyEntry> offered;

  @Activate
  public Archive(
      BundleContext context,
      @Reference PolicyCatalog catalog,
      @Reference Plugins plugins,
      @Reference LiveRuns runs) {
    this.context = context;
    this.catalog = catalog;
    this.plugins = plugins;
    this.runs = runs;
    offered = catalog.entries();
    catalog.addListener(onCatalogChange);
  }

  @Deactivate
  void close() {
    catalog.removeListener(onCatalogChange);
  }

  @Override
  public synchronized Optional<byte[]> jarOf(PolicyEntry entry) {
    try {
      Path file = kept.get(entry);
      if (file != null) {
        return Optional.of(Files.readAllBytes(file));
      }
      return offered.contains(entry) ? pack(entry) : Optional.empty();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /**
   * A bundle cannot change before this returns, so whatever is in {@code offered} can be packed.
   */
  private synchronized void keepWithdrawn() {
    List<PolicyEntry> before = offered;
    offered = catalog.entries();
    if (!runs.all().isEmpty() && context.getBundle(0).getState() == Bundle.ACTIVE) {
      before.stream().filter(entry -> !offered.contains(entry)).forEach(this::keep);
    }
  }

  private void keep(PolicyEntry entry) {
    try {
      Optional<byte[]> jar = pack(entry);
      if (jar.isPresent()) {
        Path file = context.getDataFile("withdrawn-" + entry.id() + ".jar").toPath();
        kept.put(entry, Files.write(file, jar.get()));
      }
    } catch (IOException | UncheckedIOException noRoom) {
      // The update must go on. A script that lacks this jar will say so.
    }
  }

  private Optional<byte[]> pack(PolicyEntry entry) throws IOException {
    Bundle bundle = context.getBundle(entry.bundleId());
    return bundle == null || plugins.isBuiltIn(entry)
        ? Optional.empty()
        : Optional.of(BundleContent.jar(bundle));
  }
}
