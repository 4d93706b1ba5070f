package weir.model.extension;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The bundle that an extension comes from.
 *
 * @param id the framework's number for it, or -1 for a jar on the class path or a plain object
 * @param name its symbolic name, or else the package of the object
 * @param location the jar or folder, if it is on the class path
 */
public record BundleOrigin(long id, String name, String version, @Nullable Path location) {

  static BundleOrigin ofObject(Object service) {
    return new BundleOrigin(-1, service.getClass().getPackageName(), "0.0.0", null);
  }

  @Override
  public String toString() {
    return name + " " + version;
  }
}
