package weir.engine.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weir.api.BadInputException;
import weir.api.Network;
import weir.api.Parameter;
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
  public List<PolicyInfo> policies() {
    return layers.stream().map(layer -> PolicyCatalog.describe(layer.offer())).toList();
  }

  /** The registrations behind the {@link #policies}. */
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

  /** The absolute path of each file that it is given, by parameter. */
  public Map<String, Path> files() {
    Map<String, Path> files = new TreeMap<>();
    for (Layer layer : layers) {
      layer
          .files()
          .map(Parameter::name)
          .filter(layer.values()::containsKey)
          .forEach(
              key ->
                  files.put(key, Path.of(layer.values().getOrDefault(key, "")).toAbsolutePath()));
    }
    return files;
  }

  /**
   * The same with absolute paths in its request and label, which then hold in any working folder.
   */
  public ResolvedPolicy anchored() {
    Map<String, Path> files = files();
    return files.isEmpty()
        ? this
        : new ResolvedPolicy(
            spec.withFiles(files), PolicySpec.parse(label).withFiles(files).toString(), layers);
  }

  /** This, or else a refusal that names a file which must be given. */
  public ResolvedPolicy requireFiles() {
    for (Layer layer : layers) {
      for (Parameter<?> file : layer.files().toList()) {
        if (file.defaultText().isEmpty() && !layer.values().containsKey(file.name())) {
          throw new BadInputException(
              BadInputException.Code.MISSING,
              "policy." + file.name(),
              "%s needs a file. Write %s:%s=FILE."
                  .formatted(layer.offer(), layer.offer().name(), file.name()));
        }
      }
    }
    return this;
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
