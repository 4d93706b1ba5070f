package weir.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * What a policy has learned, as named numbers. It outlives the policy's classes: in checkpoints,
 * forks and updates of the bundle. Arrays are copied in and out, and kept bit for bit.
 */
@ProviderType
public interface Memory {
  /** Stores numbers under a key, in place of any earlier ones. */
  void put(String key, double... values);

  /**
   * Copies the key's numbers into an array.
   *
   * @return false, with the array untouched, if the key is missing or its length differs
   */
  boolean read(String key, double[] into);

  /** The key's single number, or the fallback if there is no such entry. */
  double number(String key, double fallback);
}
