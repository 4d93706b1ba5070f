package weir.shell.plugin.diagnosis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import weir.model.guard.PluginFault;
import weir.shell.plugin.jar.JarCheck;
import weir.sim.Catalog;
import weir.sim.ExtensionInfo;

/**
 * Finds what keeps a bundle's extensions from being used. Each reason is a clause to follow its
 * name.
 */
public final class Diagnosis {
  private final Catalog catalog;
  private final Requirements requirements;
  private final Components components;

  public Diagnosis(BundleContext context, Catalog catalog, ServiceComponentRuntime runtime) {
    this.catalog = catalog;
    requirements = new Requirements(context);
    components = new Components(runtime);
  }

  /** Whether a bundle imports a package whose name starts so. */
  public static boolean imports(Bundle bundle, String start) {
    String imports = bundle.getHeaders("").get(Constants.IMPORT_PACKAGE);
    return imports != null && ("," + imports.replace(" ", "")).contains("," + start);
  }

  public static boolean isFragment(Bundle bundle) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    return revision != null && (revision.getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
  }

  /**
   * What is wrong with a bundle, if anything. This activates its providers.
   *
   * @param leaving bundles that it is about to replace, so that it may have their extensions' names
   */
  public List<String> of(Bundle bundle, List<Bundle> leaving) {

    List<String> reasons =
        bundle.getState() == Bundle.ACTIVE ? ofActive(bundle, leaving) : ofInactive(bundle);
    if (reasons.isEmpty()) {
      return reasons;
    }
    // Either of these is the root of whatever else was found.
    if (bundle.getSymbolicName() == null) {
      return List.of(JarCheck.NO_BUNDLE);
    }
    return embedsApi(bundle) ? List.of(JarCheck.EMBEDDED_API) : reasons;
  }

  /** Why a bundle could not be installed or started. */
  public List<String> of(@Nullable Bundle bundle, BundleException failure) {
    List<String> unmet = bundle == null ? List.of() : requirements.unmet(bundle);
    Throwable cause = failure.getCause();
    if (!unmet.isEmpty()) {
      return unmet;
    }
    if (failure.getType() == BundleException.ACTIVATOR_ERROR && cause != null) {
      return List.of("its activator " + PluginFault.of(cause).getMessage());
    }
    return List.of(failure.getMessage() + (cause == null ? "" : " (" + cause + ")"));
  }

  private List<String> ofInactive(Bundle bundle) {
    List<String> unmet = requirements.unmet(bundle);
    if (!unmet.isEmpty() || isFragment(bundle)) {
      return unmet;
    }
    return List.of(
        switch (bundle.getState()) {
          case Bundle.STARTING -> "it has not finished starting";
          case Bundle.STOPPING -> "it has not finished stopping";
          default -> "it is not started. Type 'start " + bundle.getBundleId() + "'";
        });
  }

  private List<String> ofActive(Bundle bundle, List<Bundle> leaving) {
    List<ExtensionInfo> registered =
        catalog.extensions().stream()
            .filter(entry -> entry.bundleId() == bundle.getBundleId())
            .toList();
    // Probing comes first, since a component is activated only when it is asked for.
    List<String> broken = registered.stream().flatMap(entry -> probe(entry).stream()).toList();
    List<String> faults = components.faults(bundle);
    List<String> reasons = new ArrayList<>(faults.isEmpty() ? broken : faults);
    reasons.addAll(rejections(registered, leaving));
    if (reasons.isEmpty() && registered.isEmpty() && !servesOtherwise(bundle)) {
      reasons.add(
          "it offers no PolicyProvider service, nor another extension. Mark the class with @Component and @WeirPolicy or its like,"
              + " and build the jar with bnd, which writes the Service-Component header");
    }
    return reasons;
  }

  private Optional<String> probe(ExtensionInfo entry) {
    return catalog
        .fault(entry)
        .map(fault -> "its " + entry.kind() + " '" + entry.name() + "' " + fault);
  }

  private List<String> rejections(List<ExtensionInfo> registered, List<Bundle> leaving) {
    Set<String> fallingFree =
        catalog.extensions().stream()
            .filter(it -> it.rejection().isEmpty())
            .filter(it -> leaving.stream().anyMatch(old -> old.getBundleId() == it.bundleId()))
            .map(it -> it.kind() + " " + it.name())
            .collect(Collectors.toCollection(HashSet::new));
    List<String> reasons = new ArrayList<>();
    for (ExtensionInfo entry : registered) {
      String sentence = entry.rejection();
      if (!sentence.isEmpty() && !fallingFree.remove(entry.kind() + " " + entry.name())) {
        reasons.add(
            Character.toLowerCase(sentence.charAt(0))
                + sentence.substring(1).replaceFirst("\\.$", ""));
      }
    }
    return reasons;
  }

  /** A library, a client of the simulator or a bundle of other services needs no extension. */
  private static boolean servesOtherwise(Bundle bundle) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    boolean exports =
        revision != null
            && !revision.getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE).isEmpty();
    return !embedsApi(bundle)
        && (exports
            || imports(bundle, "weir.sim")
            || imports(bundle, "weir.plugin")
            || bundle.getRegisteredServices() != null);
  }

  private static boolean embedsApi(Bundle bundle) {
    return JarCheck.API_CLASSES.stream().anyMatch(entry -> bundle.getEntry(entry) != null);
  }
}
