package weir.model.guard;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import weir.api.Memory;

/** A {@link Memory} in a map, which holds nothing of the policy's classes. */
public final class MapMemory implements Memory {
  private final SortedMap<String, double[]> entries;

  /** An empty one, for a policy to save into. */
  public MapMemory() {
    this(Map.of());
  }

  /** One to restore from. Writing to it leaves the given map and its arrays as they are. */
  public MapMemory(Map<String, double[]> entries) {
    this.entries = new TreeMap<>(entries);
  }

  @Override
  public void put(String key, double... values) {
    entries.put(key, values.clone());
  }

  @Override
  public boolean read(String key, double[] into) {
    double[] values = entries.get(key);
    if (values == null || values.length != into.length) {
      return false;
    }
    System.arraycopy(values, 0, into, 0, into.length);
    return true;
  }

  @Override
  public double number(String key, double fallback) {
    double[] values = entries.get(key);
    return values != null && values.length == 1 ? values[0] : fallback;
  }

  /** What it holds now, by key. The arrays must not be changed. */
  public SortedMap<String, double[]> entries() {
    return new TreeMap<>(entries);
  }
}
