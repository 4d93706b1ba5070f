package weir.engine.catalog;

import java.util.List;
import weir.api.Network;
import weir.api.Policy;
import weir.model.extension.Extension;
import weir.sim.PolicyInfo;

/** A request that was checked and tied to registrations. It pins no class loader once they go. */
public final class ResolvedPolicy {
  private final PolicySpec spec;
  private final String label;
  private final List<Layer> layers;

  ResolvedPolicy(PolicySpec spec, String label, List<Layer> layers) {
    this.spec = spec;
    this.label = label;
    this.layers = layers;
  }

  /** What was asked for. */
  public PolicySpec spec() {
    return spec;
  }

  /** What results call it: the request, inside the adapter if the scenario called for that. */
  public String label() {
    return label;
  }

  /** The adapter, if there is one, and then the policy that decides. */
  public List<PolicyInfo> entries() {
    return layers.stream().map(layer -> PolicyCatalog.describe(layer.offer())).toList();
  }

  /** The registrations behind the {@link #entries}. */
  public List<Extension<?>> extensions() {
    return layers.stream().<Extension<?>>map(Layer::offer).toList();
  }

  /** The parameters that {@link #spec} may set: an adapter's own only if it names the adapter. */
  public List<String> parameterNames() {
    return layers.stream()
        .dropWhile(layer -> !layer.offer().name().equals(spec.name()))
        .flatMap(layer -> layer.declared().stream())
        .distinct()
        .toList();
  }

  /** Whether its names still stand for the same registrations. */
  public boolean isCurrent() {
    return layers.stream().allMatch(layer -> layer.offer().isCurrent());
  }

  /**
   * Makes a policy. This runs the plug-in's code on the calling thread, with no watchdog. Closing
   * it also closes an adapter's base.
   */
  public Policy create(Network network, long seed) {
    return layers.size() == 1
        ? layers.get(0).create(network, seed, null)
        : ClosedOnce.adapter(
            bases -> layers.get(0).create(network, seed, bases),
            () -> layers.get(1).create(network, seed, null));
  }
}
