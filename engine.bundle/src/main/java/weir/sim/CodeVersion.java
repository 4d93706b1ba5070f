package weir.sim;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A bundle that results depend on.
 *
 * @param sha256 of its entries apart from the manifest, since code can change while its version
 *     stays
 * @param policies those of the experiment that it offers
 * @param extensions likewise those of other kinds, as in {@code observer hotspot}
 * @param configuration what has been set for those of its components that the policies use
 */
public record CodeVersion(
    String bundle,
    String version,
    String sha256,
    List<String> policies,
    List<String> extensions,
    Map<String, String> configuration) {
  /** Takes null for none in the last two, which a folder of release 1.0 lacks. */
  public CodeVersion {
    extensions = Objects.requireNonNullElse(extensions, List.of());
    configuration = Objects.requireNonNullElse(configuration, Map.of());
  }
}
