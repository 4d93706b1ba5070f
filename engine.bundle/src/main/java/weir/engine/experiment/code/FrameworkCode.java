package weir.engine.experiment.code;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import weir.api.BadInputException;
import weir.model.extension.BundleContent;
import weir.model.extension.BundleOrigin;
import weir.model.extension.Extension;
import weir.model.extension.ExtensionPoint;
import weir.sim.CodeVersion;
import weir.sim.Dependencies;
import weir.sim.PolicyInfo;

/** The side of {@link Code} that needs a framework, and so the OSGi classes. */
final class FrameworkCode {
  private static @Nullable Set<BundleRevision> weirsOwn;

  private final Bundle engine =
      Objects.requireNonNull(FrameworkUtil.getBundle(FrameworkCode.class));

  static boolean isPresent() {
    return FrameworkUtil.getBundle(FrameworkCode.class) != null;
  }

  String release() {
    return engine.getVersion().toString();
  }

  List<CodeVersion> versions(List<Extension<?>> extensions) {
    Reach reach = reach(extensions);
    extensions.forEach(it -> reach.addBundle(revisionOf(it)));
    reach.found().putIfAbsent(engine.adapt(BundleRevision.class), new TreeMap<>());
    List<CodeVersion> versions = new ArrayList<>();
    reach
        .found()
        .forEach(
            (revision, configuration) -> {
              long id = revision.getBundle().getBundleId();
              versions.add(
                  Code.version(
                      new BundleOrigin(
                          id, nameOf(revision), revision.getVersion().toString(), null),
                      BundleContent.sha256(revision),
                      extensions.stream().filter(it -> it.origin().id() == id).toList(),
                      configuration));
            });
    return versions;
  }

  Dependencies dependencies(List<PolicyInfo> policies) {
    Reach reach = new Reach(engine.getBundleContext(), weirsOwn(engine));
    policies.forEach(it -> reach.addExtension(it.bundleId(), ExtensionPoint.POLICY, it.name()));
    Map<String, String> bundles = new TreeMap<>();
    Map<String, String> properties = new TreeMap<>();
    reach
        .found()
        .forEach(
            (revision, configuration) -> {
              properties.putAll(configuration);
              if (policies.stream()
                  .noneMatch(it -> it.bundleId() == revision.getBundle().getBundleId())) {
                bundles.merge(nameOf(revision), BundleContent.buildOf(revision), Reach::both);
              }
            });
    return new Dependencies(bundles, properties, Map.of());
  }

  String sha256(Extension<?> extension) {
    return BundleContent.sha256(revisionOf(extension));
  }

  List<byte[]> jars(List<Extension<?>> extensions) throws IOException {
    List<Bundle> roots = new ArrayList<>(List.of(engine));
    extensions.forEach(it -> roots.add(revisionOf(it).getBundle()));
    reach(extensions)
        .found()
        .forEach(
            (revision, configuration) -> {
              if (!configuration.isEmpty()) {
                throw new BadInputException(
                    BadInputException.Code.UNSUPPORTED,
                    "",
                    "A configuration sets the property %s, and cannot be sent to a cluster. Make it a parameter of the policy, or run the experiment in shards."
                        .formatted(configuration.firstKey()));
              }
              roots.add(revision.getBundle());
            });
    List<byte[]> jars = new ArrayList<>();
    for (Bundle bundle : wiredFrom(roots)) {
      jars.add(BundleContent.jar(bundle));
    }
    return jars;
  }

  /** Runs ask at every step, and the engine's wires stay as long as its classes. */
  private static synchronized Set<BundleRevision> weirsOwn(Bundle engine) {
    if (weirsOwn == null) {
      Reach reach = new Reach(engine.getBundleContext(), Set.of());
      reach.addBundle(engine.adapt(BundleRevision.class));
      weirsOwn = reach.found().keySet();
    }
    return weirsOwn;
  }

  private Reach reach(List<Extension<?>> extensions) {
    Reach reach = new Reach(engine.getBundleContext(), Set.of());
    extensions.forEach(it -> reach.addExtension(it.origin().id(), it.point(), it.name()));
    return reach;
  }

  private BundleRevision revisionOf(Extension<?> extension) {
    Bundle bundle = engine.getBundleContext().getBundle(extension.origin().id());
    BundleRevision revision = bundle == null ? null : bundle.adapt(BundleRevision.class);
    if (revision == null) {
      throw new BadInputException(
          BadInputException.Code.MISSING, "", extension + " was just unloaded. Load it again.");
    }
    return revision;
  }

  private static String nameOf(BundleRevision revision) {
    return Objects.requireNonNullElse(revision.getSymbolicName(), "");
  }

  /** Some bundles, their fragments, and all that they need in order to resolve. */
  private static Set<Bundle> wiredFrom(List<Bundle> roots) {
    Set<Bundle> found = new TreeSet<>();
    Deque<Bundle> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Bundle bundle = open.pop();
      BundleWiring wiring = bundle.adapt(BundleWiring.class);
      if (bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID
          && found.add(bundle)
          && wiring != null) {
        for (BundleWire wire : wiring.getRequiredWires(null)) {
          open.add(wire.getProvider().getBundle());
        }
        for (BundleWire wire : wiring.getProvidedWires(HostNamespace.HOST_NAMESPACE)) {
          open.add(wire.getRequirer().getBundle());
        }
      }
    }
    return found;
  }
}
