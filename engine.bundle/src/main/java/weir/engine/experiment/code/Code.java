package weir.engine.experiment.code;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import weir.engine.catalog.PolicyEntry;
import weir.model.input.BadInputException;
import weir.model.input.Hashes;

/** The engine and the policies of one experiment or run, as bundles. */
public final class Code {
  private final @Nullable Bundle engine = FrameworkUtil.getBundle(Code.class);
  private final Collection<PolicyEntry> policies;

  public Code(Collection<PolicyEntry> policies) {
    this.policies = policies;
  }

  /** The release of Weir; 0.0.0 outside a framework. */
  public String release() {
    return engine == null ? "0.0.0" : engine.getVersion().toString();
  }

  /** The bundles whose code makes the figures, by name: also the libraries that plug-ins import. */
  public List<CodeVersion> versions() {
    if (engine == null) {
      return policies.stream()
          .map(entry -> new CodeVersion(entry.bundle(), entry.version(), "", List.of(entry.name())))
          .distinct()
          .toList();
    }
    Set<Bundle> decisive = wiredFrom(policyBundles(engine), PackageNamespace.PACKAGE_NAMESPACE);
    decisive.add(engine);
    return decisive.stream()
        .map(this::version)
        .sorted(Comparator.comparing(CodeVersion::bundle).thenComparing(CodeVersion::version))
        .toList();
  }

  /** A hash of the policies' own bundles; empty without any, or outside a framework. */
  public String build() {
    if (engine == null || policies.isEmpty()) {
      return "";
    }
    return Hashes.sha256(
        policyBundles(engine).stream().distinct().map(BundleContent::sha256).collect(joining(" ")));
  }

  /** All that another framework needs to run the experiment, in the order of installation. */
  public List<Bundle> bundles() {
    if (engine == null) {
      throw new IllegalStateException("Only a framework has bundles to send");
    }
    List<Bundle> roots = new ArrayList<>(policyBundles(engine));
    roots.add(engine);
    return List.copyOf(wiredFrom(roots, null));
  }

  private List<Bundle> policyBundles(Bundle host) {
    List<Bundle> bundles = new ArrayList<>();
    for (PolicyEntry entry : policies) {
      Bundle bundle = host.getBundleContext().getBundle(entry.bundleId());
      if (bundle == null) {
        throw new BadInputException(
            "Policy '" + entry.name() + "' was just unloaded. Load it again.");
      }
      bundles.add(bundle);
    }
    return bundles;
  }

  private CodeVersion version(Bundle bundle) {
    return new CodeVersion(
        Objects.requireNonNullElse(bundle.getSymbolicName(), ""),
        bundle.getVersion().toString(),
        BundleContent.sha256(bundle),
        policies.stream()
            .filter(entry -> entry.bundleId() == bundle.getBundleId())
            .map(PolicyEntry::name)
            .distinct()
            .sorted()
            .toList());
  }

  /** Some bundles, their fragments, and what they reach by wires of one namespace or of all. */
  private static Set<Bundle> wiredFrom(List<Bundle> roots, @Nullable String namespace) {
    Set<Bundle> found = new TreeSet<>();
    Deque<Bundle> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Bundle bundle = open.pop();
      BundleWiring wiring = bundle.adapt(BundleWiring.class);
      if (bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID
          && found.add(bundle)
          && wiring != null) {
        for (BundleWire wire : wiring.getRequiredWires(namespace)) {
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
