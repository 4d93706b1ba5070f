package weir.shell.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import weir.model.extension.BundleContent;
import weir.model.input.Hashes;
import weir.shell.command.PluginArchive;
import weir.sim.Weir;

/**
 * Packs a plug-in or a library just before it goes, if a live run is open. The jars lie in this
 * bundle's storage, so they pin no class loader, and end with the runs.
 */
@Component(immediate = true)
public final class Archive implements PluginArchive {
  private final BundleContext context;
  private final Inventory inventory;
  private final Weir weir;
  private final ServiceListener onServiceChange = this::noteWithdrawn;
  private final SynchronousBundleListener onBundleChange = this::keepStopping;

  private record Build(String bundle, String build) {
    static Build of(Bundle bundle) {
      return new Build(
          String.valueOf(bundle.getSymbolicName()),
          BundleContent.buildOf(bundle.adapt(BundleRevision.class)));
    }
  }

  /** What the extensions that have gone came from, by their {@code service.id}. */
  private final Map<Long, Build> withdrawn = new HashMap<>();

  private final Map<Build, Path> kept = new HashMap<>();

  @Activate
  public Archive(BundleContext context, @Reference Inventory inventory, @Reference Weir weir)
      throws InvalidSyntaxException {
    this.context = context;
    this.inventory = inventory;
    this.weir = weir;
    context.addServiceListener(onServiceChange, "(objectClass=weir.*)");
    context.addBundleListener(onBundleChange);
  }

  @Deactivate
  synchronized void close() {
    context.removeServiceListener(onServiceChange);
    context.removeBundleListener(onBundleChange);
    kept.values().forEach(file -> file.toFile().delete());
  }

  @Override
  public synchronized Optional<byte[]> jarOf(long serviceId, long bundleId) {
    return Optional.ofNullable(withdrawn.get(serviceId))
        .or(() -> Optional.ofNullable(context.getBundle(bundleId)).map(Build::of))
        .flatMap(it -> jarOf(it.bundle(), it.build()));
  }

  @Override
  public synchronized Optional<byte[]> jarOf(String name, String build) {
    Build wanted = new Build(name, build);
    try {
      Path file = kept.get(wanted);
      if (file != null) {
        return Optional.of(Files.readAllBytes(file));
      }
      for (Bundle bundle : inventory.plugins()) {
        if (name.equals(bundle.getSymbolicName()) && wanted.equals(Build.of(bundle))) {
          return Optional.of(BundleContent.jar(bundle));
        }
      }
      return Optional.empty();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private synchronized void noteWithdrawn(ServiceEvent event) {
    Bundle bundle = event.getServiceReference().getBundle();
    if (event.getType() == ServiceEvent.UNREGISTERING && bundle != null && isNeeded(bundle)) {
      withdrawn.put(
          (Long) event.getServiceReference().getProperty(Constants.SERVICE_ID), Build.of(bundle));
    }
  }

  /** A bundle's content can change only after it has stopped. */
  private synchronized void keepStopping(BundleEvent event) {
    Bundle bundle = event.getBundle();
    if (event.getType() == BundleEvent.STOPPING
        && isNeeded(bundle)
        && !kept.containsKey(Build.of(bundle))) {
      try {
        byte[] jar = BundleContent.jar(bundle);
        Path file = context.getDataFile("withdrawn-" + Hashes.sha256(jar) + ".jar").toPath();
        kept.put(Build.of(bundle), Files.write(file, jar));
      } catch (IOException | UncheckedIOException noRoom) {
        // The update must go on. A script that lacks this jar will say so.
      }
    }
  }

  private boolean isNeeded(Bundle bundle) {
    return context.getBundle(0).getState() == Bundle.ACTIVE
        && inventory.isPlugin(bundle)
        && !weir.runs().isEmpty();
  }
}
