package weir.shell.plugin;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import weir.api.PolicyProvider;
import weir.shell.plugin.jar.PluginJar;
import weir.shell.plugin.source.Toolbox;

/**
 * Which bundles are plug-ins, the files that they came from, and those that were refused.
 * Thread-safe. It refers to no service, so it outlasts the restart of any other component.
 */
@Component(service = Inventory.class, immediate = true)
public final class Inventory {
  /** A bundle's file, and its content at the time that the framework last changed the bundle. */
  private record Origin(Path file, PluginJar jar, long modified) {}

  /**
   * Why a file with some content was not loaded.
   *
   * @param replaceable the ids of the plug-ins that there were when it was asked for
   */
  record Refusal(Problem problem, String sha256, List<Long> replaceable) {}

  private final BundleContext context;
  private final long lastOwnId;
  private final Map<Path, Refusal> refusals = new ConcurrentSkipListMap<>();
  private final Map<Long, Origin> origins = new ConcurrentHashMap<>();

  /** Takes the bundles that are there at its very first start for Weir's own. */
  @Activate
  public Inventory(BundleContext context) {
    this.context = context;
    long last = 0;
    for (Bundle bundle : context.getBundles()) {
      last = Math.max(last, bundle.getBundleId());
    }
    Path mark = context.getDataFile("last-own-bundle").toPath();
    try {
      if (Files.exists(mark)) {
        last = Long.parseLong(Files.readString(mark));
      } else {
        Files.writeString(mark, Long.toString(last));
      }
    } catch (IOException | NumberFormatException noRoom) {
      // A full disk must not keep Weir from starting.
    }
    lastOwnId = last;
  }

  boolean isPlugin(Bundle bundle) {
    return bundle.getBundleId() > lastOwnId && !Toolbox.holds(bundle);
  }

  boolean isRuntime(String symbolicName) {
    return Arrays.stream(context.getBundles())
        .anyMatch(
            bundle ->
                bundle.getBundleId() <= lastOwnId && symbolicName.equals(bundle.getSymbolicName()));
  }

  Map<Path, Refusal> refusals() {
    return refusals;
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

  /** The files of all plug-ins, also of those that Felix's own install has read. */
  List<Path> files() {
    return plugins().stream()
        .flatMap(bundle -> fileOf(bundle).or(() -> locationOf(bundle)).stream())
        .toList();
  }

  private static Optional<Path> locationOf(Bundle bundle) {
    try {
      return Optional.of(Path.of(URI.create(bundle.getLocation())));
    } catch (IllegalArgumentException | FileSystemNotFoundException noFile) {
      return Optional.empty();
    }
  }

  /** What plug-ins may be waiting for: the libraries and the services that are not Weir's. */
  Set<String> supply() {
    Set<String> supply = new HashSet<>();
    for (Bundle bundle : context.getBundles()) {
      if (isPlugin(bundle) || bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID) {
        String revision =
            bundle.getBundleId() + "@" + (isPlugin(bundle) ? bundle.getLastModified() : 0);
        if (bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null) {
          supply.add(revision);
        }
        for (ServiceReference<?> service : servicesOf(bundle)) {
          supply.add(
              revision + Arrays.toString((String[]) service.getProperty(Constants.OBJECTCLASS)));
        }
      }
    }
    supply.removeIf(offer -> offer.endsWith("[" + PolicyProvider.class.getName() + "]"));
    return supply;
  }

  private static List<ServiceReference<?>> servicesOf(Bundle bundle) {
    try {
      ServiceReference<?>[] services = bundle.getRegisteredServices();
      return services == null ? List.of() : List.of(services);
    } catch (IllegalStateException uninstalled) {
      return List.of();
    }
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
