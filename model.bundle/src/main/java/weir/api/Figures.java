package weir.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes the named numbers that a policy {@link Policy#publish publishes}.
 *
 * @since 1.1
 */
@ProviderType
public interface Figures {
  /**
   * Publishes one number, or an array such as one for each queue, in place of any earlier figure of
   * that name. The array is copied.
   */
  void put(String name, double... values);
}
