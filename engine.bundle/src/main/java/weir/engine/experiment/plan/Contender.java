package weir.engine.experiment.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.catalog.ResolvedPolicy;
import weir.model.document.SettingValues;
import weir.sim.ParameterInfo;

/**
 * A policy under one combination, checked.
 *
 * @param label what results call it
 * @param resolved with those of the varied parameters that it has
 * @param ignored the varied paths of the parameters that it lacks
 */
record Contender(String label, ResolvedPolicy resolved, List<String> ignored) {

  /**
   * Sets the varied parameters, in the place of any value that the policy was named with.
   *
   * @param values by {@code policy.KEY}
   */
  static Contender of(
      PolicyCatalog catalog, PolicySpec named, Map<String, String> values, boolean clusters) {
    PolicySpec plain = named;
    for (String path : values.keySet()) {
      plain = plain.without(key(path));
    }
    ResolvedPolicy resolved = catalog.resolvePartly(plain, clusters);
    String label = resolved.label();
    List<String> ignored = new ArrayList<>(values.keySet());
    for (String path : inOrder(catalog, named, values.keySet())) {
      if (resolved.parameterNames().contains(key(path))) {
        PolicySpec next =
            resolved.spec().with(key(path), SettingValues.plain(values.getOrDefault(path, "")));
        resolved = catalog.resolvePartly(next, clusters);
        ignored.remove(path);
      }
    }
    return new Contender(label, resolved.requireFiles(), List.copyOf(ignored));
  }

  /** The policy's own parameters come first: an adapter's choice of base decides on the others. */
  private static List<String> inOrder(PolicyCatalog catalog, PolicySpec named, Set<String> paths) {
    List<String> own = catalog.parameters(named.name()).stream().map(ParameterInfo::name).toList();
    return paths.stream().sorted(Comparator.comparing(path -> !own.contains(key(path)))).toList();
  }

  private static String key(String path) {
    return Variation.policyKey(path).orElseThrow();
  }
}
