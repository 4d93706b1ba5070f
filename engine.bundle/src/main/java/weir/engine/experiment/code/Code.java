package weir.engine.experiment.code;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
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
import weir.model.input.Hashes;
import weir.sim.Dependencies;
import weir.sim.PolicyInfo;

/** The engine and the policies of one experiment or run, as bundles. */
public final class Code {
  static final int HASH_LETTERS = 8;

  private static @Nullable Set<BundleRevision> weirsOwn;

  private final @Nullable Bundle engine = FrameworkUtil.getBundle(Code.class);
  private final Collection<PolicyInfo> policies;

  public Code(Collection<PolicyInfo> policies) {
    this.policies = policies;
  }

  /** The release of Weir; 0.0.0 outside a framework. */
  public String release() {
    return engine == null ? "0.0.0" : engine.getVersion().toString();
  }

  /**
   * The bundles whose code makes the figures, by name: also the libraries and services of plug-ins.
   */
  public List<CodeVersion> versions() {
    if (engine == null) {
      return policies.stream()
          .map(
              entry ->
                  new CodeVersion(
                      entry.bundle(), entry.version(), "", List.of(entry.name()), Map.of()))
          .distinct()
          .toList();
    }
    Reach reach = reach(engine, Set.of());
    policyBundles(engine).forEach(bundle -> reach.addBundle(bundle.adapt(BundleRevision.class)));
    reach.found().putIfAbsent(engine.adapt(BundleRevision.class), new TreeMap<>());
    return reach.found().entrySet().stream()
        .map(found -> version(found.getKey(), found.getValue()))
        .sorted(Comparator.comparing(CodeVersion::bundle).thenComparing(CodeVersion::version))
        .toList();
  }

  Dependencies dependencies() {
    if (engine == null) {
      return Dependencies.NONE;
    }
    Map<String, String> bundles = new TreeMap<>();
    Map<String, String> properties = new TreeMap<>();
    for (Map.Entry<BundleRevision, SortedMap<String, String>> found :
        reach(engine, weirsOwn(engine)).found().entrySet()) {
      BundleRevision revision = found.getKey();
      properties.putAll(found.getValue());
      if (policiesOf(revision).isEmpty()) {
        bundles.merge(nameOf(revision), buildOf(revision), Reach::both);
      }
    }
    return new Dependencies(bundles, properties);
  }

  /** A bundle's version and content, as {@link Dependencies#bundles} gives them. */
  public static String buildOf(BundleRevision revision) {
    return revision.getVersion()
        + " build "
        + BundleContent.sha256(revision).substring(0, HASH_LETTERS);
  }

  /** A hash of the policies' own bundles; empty without any, or outside a framework. */
  public String build() {
    if (engine == null || policies.isEmpty()) {
      return "";
    }
    return Hashes.sha256(
        policyBundles(engine).stream()
            .distinct()
            .map(bundle -> BundleContent.sha256(bundle.adapt(BundleRevision.class)))
            .collect(joining(" ")));
  }

  /** All that another framework needs to run the experiment, in the order of installation. */
  public List<Bundle> bundles() {
    if (engine == null) {
      throw new IllegalStateException("Only a framework has bundles to send");
    }
    List<Bundle> roots = new ArrayList<>(policyBundles(engine));
    roots.add(engine);
    reach(engine, Set.of())
        .found()
        .forEach(
            (revision, configuration) -> {
              if (!configuration.isEmpty()) {
                throw new BadInputException(
                    "A configuration sets the property %s, and cannot be sent to a cluster. Make it a parameter of the policy, or use --shard."
                        .formatted(configuration.firstKey()));
              }
              roots.add(revision.getBundle());
            });
    return List.copyOf(wiredFrom(roots));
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

  private Reach reach(Bundle host, Set<BundleRevision> leftOut) {
    Reach reach = new Reach(host.getBundleContext(), leftOut);
    policies.forEach(reach::addPolicy);
    return reach;
  }

  private List<Bundle> policyBundles(Bundle host) {
    List<Bundle> bundles = new ArrayList<>();
    for (PolicyInfo entry : policies) {
      Bundle bundle = host.getBundleContext().getBundle(entry.bundleId());
      if (bundle == null) {
        throw new BadInputException(
            "Policy '" + entry.name() + "' was just unloaded. Load it again.");
      }
      bundles.add(bundle);
    }
    return bundles;
  }

  private CodeVersion version(BundleRevision revision, Map<String, String> configuration) {
    return new CodeVersion(
        nameOf(revision),
        revision.getVersion().toString(),
        BundleContent.sha256(revision),
        policiesOf(revision),
        configuration);
  }

  private static String nameOf(BundleRevision revision) {
    return Objects.requireNonNullElse(revision.getSymbolicName(), "");
  }

  private List<String> policiesOf(BundleRevision revision) {
    return policies.stream()
        .filter(entry -> entry.bundleId() == revision.getBundle().getBundleId())
        .map(PolicyInfo::name)
        .distinct()
        .sorted()
        .toList();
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
