package weir.engine.experiment.code;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;
import org.osgi.service.component.runtime.dto.SatisfiedReferenceDTO;
import weir.model.extension.ExtensionPoint;
import weir.model.input.Hashes;

/**
 * The bundles that extensions reach by imports and by the references of components, with the
 * configuration of those components.
 *
 * <p>Only what is declared counts. Dynamic imports and services that code looks up by itself appear
 * on first use, which would pass for a change.
 */
final class Reach {
  /** These differ from one process to the next, whatever the configuration says. */
  private static final Set<String> IDENTIFIERS =
      Set.of(
          ComponentConstants.COMPONENT_ID,
          ComponentConstants.COMPONENT_NAME,
          Constants.OBJECTCLASS,
          Constants.SERVICE_BUNDLEID,
          Constants.SERVICE_ID,
          Constants.SERVICE_PID,
          Constants.SERVICE_SCOPE,
          "service.factoryPid");

  private final BundleContext context;
  private final Set<BundleRevision> leftOut;
  private final Map<BundleRevision, SortedMap<String, String>> found = new HashMap<>();
  private final Set<ServiceReference<?>> followed = new HashSet<>();

  Reach(BundleContext context, Set<BundleRevision> leftOut) {
    this.leftOut = leftOut;
    this.context = context;
  }

  /** Each bundle as it is wired, which may be an earlier revision, with its configuration. */
  Map<BundleRevision, SortedMap<String, String>> found() {
    return found;
  }

  void addExtension(long bundleId, ExtensionPoint point, String name) {
    try {
      Bundle bundle = context.getBundle(bundleId);
      ServiceReference<?>[] services = bundle == null ? null : bundle.getRegisteredServices();
      for (int i = 0; services != null && i < services.length; i++) {
        if (name.equals(services[i].getProperty(point.key("name")))) {
          addService(services[i]);
        }
      }
    } catch (IllegalStateException | InvalidSyntaxException leaving) {
      // A bundle is being stopped. The next look finds what has taken its place.
    }
  }

  void addBundle(@Nullable BundleRevision revision) {
    if (revision == null
        || revision.getBundle().getBundleId() == Constants.SYSTEM_BUNDLE_ID
        || leftOut.contains(revision)
        || found.putIfAbsent(revision, new TreeMap<>()) != null) {
      return;
    }
    BundleWiring wiring = revision.getWiring();
    if (wiring != null) {
      for (BundleWire wire : orNone(wiring.getRequiredWires(null))) {
        if (isImport(wire)) {
          addBundle(wire.getProvider());
        }
      }
      for (BundleWire wire : orNone(wiring.getProvidedWires(HostNamespace.HOST_NAMESPACE))) {
        addBundle(wire.getRequirer());
      }
    }
  }

  private static List<BundleWire> orNone(@Nullable List<BundleWire> wires) {
    return wires == null ? List.of() : wires;
  }

  private static boolean isImport(BundleWire wire) {
    String namespace = wire.getRequirement().getNamespace();
    return namespace.equals(BundleNamespace.BUNDLE_NAMESPACE)
        || (namespace.equals(PackageNamespace.PACKAGE_NAMESPACE)
            && !wire.getRequirement()
                .getDirectives()
                .containsValue(PackageNamespace.RESOLUTION_DYNAMIC));
  }

  private void addService(ServiceReference<?> service) throws InvalidSyntaxException {
    Bundle bundle = service.getBundle();
    if (bundle == null || !followed.add(service)) {
      return;
    }
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    addBundle(revision);
    Map<String, String> configuration = found.getOrDefault(revision, new TreeMap<>());
    ComponentConfigurationDTO component = componentOf(bundle, service);
    if (component != null) {
      ComponentDescriptionDTO declared = component.description;
      note(configuration, declared.name, component.properties, declared.properties);
      for (SatisfiedReferenceDTO reference : component.satisfiedReferences) {
        for (ServiceReference<?> bound : bound(bundle, component, reference)) {
          addService(bound);
        }
      }
    } else if (service.getProperty(Constants.SERVICE_PID) instanceof String pid) {
      note(configuration, pid, FrameworkUtil.asMap(service.getProperties()), Map.of());
    }
  }

  private @Nullable ComponentConfigurationDTO componentOf(
      Bundle bundle, ServiceReference<?> service) {
    ServiceReference<ServiceComponentRuntime> scr =
        context.getServiceReference(ServiceComponentRuntime.class);
    ServiceComponentRuntime runtime = scr == null ? null : context.getService(scr);
    if (runtime != null
        && service.getProperty(ComponentConstants.COMPONENT_NAME) instanceof String name) {
      ComponentDescriptionDTO description = runtime.getComponentDescriptionDTO(bundle, name);
      for (ComponentConfigurationDTO component :
          runtime.getComponentConfigurationDTOs(description)) {
        if (Objects.equals(component.id, service.getProperty(ComponentConstants.COMPONENT_ID))) {
          return component;
        }
      }
    }
    return null;
  }

  /** The services that a reference has, or will get once its component is first used. */
  private static List<ServiceReference<?>> bound(
      Bundle bundle, ComponentConfigurationDTO component, SatisfiedReferenceDTO reference)
      throws InvalidSyntaxException {
    BundleContext own = bundle.getBundleContext();
    for (ReferenceDTO declared : component.description.references) {
      ServiceReference<?>[] offered =
          own != null && declared.name.equals(reference.name)
              ? own.getServiceReferences(declared.interfaceName, reference.target)
              : null;
      if (offered != null) {
        List<ServiceReference<?>> all = List.of(offered);
        if (component.state != ComponentConfigurationDTO.ACTIVE) {
          return declared.cardinality.endsWith("n") ? all : List.of(Collections.max(all));
        }
        List<Long> ids = Arrays.stream(reference.boundServices).map(it -> it.id).toList();
        return all.stream()
            .filter(it -> ids.contains((Long) it.getProperty(Constants.SERVICE_ID)))
            .toList();
      }
    }
    return List.of();
  }

  /** What a bundle declares itself is part of its build, and so is left out. */
  private static void note(
      Map<String, String> configuration,
      String owner,
      Map<String, ?> actual,
      Map<String, ?> declared) {
    for (Map.Entry<String, ?> property : actual.entrySet()) {
      String key = property.getKey();
      if (!IDENTIFIERS.contains(key)
          && !Objects.deepEquals(property.getValue(), declared.get(key))) {
        configuration.merge(key + " of " + owner, text(key, property.getValue()), Reach::both);
      }
    }
  }

  /** One name can stand for several instances of a component, which come in any order. */
  static String both(String some, String another) {
    String[] all = (some + " and " + another).split(" and ", -1);
    Arrays.sort(all);
    return String.join(" and ", all);
  }

  /** A key that starts with a dot is private, and results are published: so its value is hashed. */
  private static String text(String key, Object value) {
    String listed = Arrays.deepToString(new Object[] {value});
    String text = listed.substring(1, listed.length() - 1);
    return !key.startsWith(".") && text.matches("\\P{Cc}{0,80}")
        ? text
        : "hash " + Hashes.sha256(text).substring(0, 8);
  }
}
