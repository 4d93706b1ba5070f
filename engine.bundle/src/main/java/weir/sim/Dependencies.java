package weir.sim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a policy's decisions depend on, besides Weir and the policy's own bundle. It holds only
 * text, so it can be stored, and compared in another process.
 *
 * @param bundles the version and build of each library and service provider, by symbolic name
 * @param properties the values that a configuration has given to components
 * @param files the name and hash of each file that the policy was given, by parameter
 */
public record Dependencies(
    Map<String, String> bundles, Map<String, String> properties, Map<String, String> files) {
  /** Those of a policy that depends on nothing else. */
  public static final Dependencies NONE = new Dependencies(Map.of(), Map.of(), Map.of());

  /** Copies the maps, sorted by key. */
  public Dependencies {
    bundles = Collections.unmodifiableMap(new TreeMap<>(bundles));
    properties = Collections.unmodifiableMap(new TreeMap<>(properties));
    files = Collections.unmodifiableMap(new TreeMap<>(files));
  }

  /** Names each thing that is different in later dependencies, with both its values. */
  public String changesTo(Dependencies later) {
    List<String> changes = changes("the bundle ", bundles, later.bundles);
    changes.addAll(changes("the property ", properties, later.properties));
    changes.addAll(changes("the file of ", files, later.files));
    return String.join("; ", changes);
  }

  private static List<String> changes(
      String kind, Map<String, String> was, Map<String, String> is) {
    SortedSet<String> names = new TreeSet<>(was.keySet());
    names.addAll(is.keySet());
    List<String> changes = new ArrayList<>();
    for (String name : names) {
      String before = was.getOrDefault(name, "none recorded");
      if (!before.equals(is.get(name))) {
        changes.add(
            kind + name + " (was: " + before + ", now: " + is.getOrDefault(name, "none") + ")");
      }
    }
    return changes;
  }
}
