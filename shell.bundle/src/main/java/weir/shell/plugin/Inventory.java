package weir.shell.plugin;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import weir.model.extension.ExtensionPoint;
import weir.plugin.PluginProblem;
import weir.shell.plugin.diagnosis.Diagnosis;
import weir.shell.plugin.jar.PluginJar;
import weir.shell.plugin.source.Toolbox;

/**
 * Which bundles are plug-ins, the files that they came from, and those that were refused.
 * Thread-safe. It refers to no service, so it outlasts the restart of any other component.
 */
@Component(service = Inventory.class, immediate = true)
public final class Inventory {
  /**
   * The file of each bundle that was loaded here, in a container that keeps bundles over a restart.
   */
  private static final String ORIGINS = "origins.properties";

  /** The launcher installs from this folder of the runtime's jar. */
  private static final String LAUNCHED = "jar/";

  /**
   * A bundle's file, and the hash of its jar at the time that the framework last changed the
   * bundle.
   */
  private record Origin(Path file, String sha256, long modified) {}

  /**
   * Why a file with some content was not loaded.
   *
   * @param replaceable the ids of the plug-ins that there were when it was asked for
   */
  record Refusal(PluginProblem problem, String sha256, List<Long> replaceable) {}

  private final BundleContext context;
  private final boolean inOwnLauncher;
  private final Map<Path, Refusal> refusals = new ConcurrentSkipListMap<>();
  private final Map<Long, Origin> origins = new ConcurrentHashMap<>();

  @Activate
  public Inventory(BundleContext context) {
    this.context = context;
    inOwnLauncher = context.getBundle().getLocation().startsWith(LAUNCHED);
    File kept = context.getDataFile(ORIGINS);
    if (kept != null && kept.exists()) {
      Properties stored = new Properties();
      try (InputStream in = Files.newInputStream(kept.toPath())) {
        stored.load(in);
        for (String id : stored.stringPropertyNames()) {
          String[] parts = stored.getProperty(id).split(" ", 3);
          origins.put(
              Long.valueOf(id), new Origin(Path.of(parts[2]), parts[1], Long.parseLong(parts[0])));
        }
      } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
        // Then the plug-ins are known by their imports and names alone.
      }
    }
  }

  /**
   * In Weir's own launcher, all that did not come with it. In another container most bundles are
   * none of Weir's business: only those that were loaded here, or that import from Weir.
   */
  boolean isPlugin(Bundle bundle) {
    return !isOwn(bundle)
        && !Toolbox.holds(bundle)
        && (inOwnLauncher
            || origins.containsKey(bundle.getBundleId())
            || Diagnosis.imports(bundle, "weir."));
  }

  private boolean isOwn(Bundle bundle) {
    if (inOwnLauncher) {
      return bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID
          || bundle.getLocation().startsWith(LAUNCHED);
    }
    return "Weir".equals(bundle.getHeaders("").get(Constants.BUNDLE_VENDOR))
        && !origins.containsKey(bundle.getBundleId());
  }

  boolean isRuntime(String symbolicName) {
    return Arrays.stream(context.getBundles())
        .anyMatch(bundle -> symbolicName.equals(bundle.getSymbolicName()) && isOwn(bundle));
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
        if (isLibrary(bundle)) {
          supply.add(revision);
        }
        for (ServiceReference<?> service : servicesOf(bundle)) {
          supply.add(
              revision + Arrays.toString((String[]) service.getProperty(Constants.OBJECTCLASS)));
        }
      }
    }
    for (ExtensionPoint point : ExtensionPoint.values()) {
      supply.removeIf(offer -> offer.endsWith("[" + point.service() + "]"));
    }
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

  /**
   * Whether a bundle was loaded from this very jar, and Felix's own update has not changed it
   * since.
   */
  boolean wasLoadedFrom(Bundle bundle, PluginJar jar) {
    Origin origin = origins.get(bundle.getBundleId());
    return origin != null
        && origin.modified() == bundle.getLastModified()
        && origin.sha256().equals(jar.sha256());
  }

  /** The plug-ins whose packages a Java file may use. */
  List<Bundle> libraries() {
    return plugins().stream().filter(Inventory::isLibrary).toList();
  }

  private static boolean isLibrary(Bundle bundle) {
    return bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null;
  }

  void record(Bundle bundle, Path file, PluginJar jar) {
    origins.put(bundle.getBundleId(), new Origin(file, jar.sha256(), bundle.getLastModified()));
    origins.keySet().removeIf(id -> context.getBundle(id) == null);
    Properties stored = new Properties();
    origins.forEach(
        (id, it) ->
            stored.setProperty(id.toString(), it.modified() + " " + it.sha256() + " " + it.file()));
    try (OutputStream out = Files.newOutputStream(context.getDataFile(ORIGINS).toPath())) {
      stored.store(out, null);
    } catch (IOException noRoom) {
      // The plug-in works all the same.
    }
  }

  /** A file as users would type it. */
  static String show(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) && !file.equals(here) ? here.relativize(file) : file).toString();
  }

  /** What messages call a bundle. */
  String label(Bundle bundle) {
    String name = bundle.getSymbolicName();
    return fileOf(bundle)
        .map(Inventory::show)
        .orElse(name == null ? bundle.getLocation() : name + " " + bundle.getVersion());
  }
}
