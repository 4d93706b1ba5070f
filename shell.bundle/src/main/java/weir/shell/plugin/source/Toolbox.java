package weir.shell.plugin.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The jars that this bundle carries for making plug-ins. They stay packed until they are needed, so
 * a start without plug-ins pays nothing for them.
 */
public final class Toolbox {
  /** The API and the test kit, in one jar. */
  public static final String KIT = "weir-kit.jar";

  private static final String LOCATION = "weir-toolbox:";
  private static final List<String> CLASS_PATH =
      List.of(
          KIT,
          "component-annotations.jar",
          "osgi-annotations.jar",
          "osgi-core.jar",
          "jspecify.jar",
          "picocli.jar");
  private static final List<String> BND =
      List.of("slf4j-api.jar", "slf4j-nop.jar", "repository.jar", "bnd-util.jar", "bndlib.jar");

  private Toolbox() {}

  public static InputStream open(String jar) {
    return Objects.requireNonNull(Toolbox.class.getResourceAsStream("/toolbox/" + jar), jar);
  }

  /** Whether a bundle was installed from here, and so is no third party's. */
  public static boolean holds(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }

  /** Unpacks what every plug-in is compiled against. */
  static List<File> classPath(BundleContext context) throws IOException {
    List<File> files = new ArrayList<>();
    for (String jar : CLASS_PATH) {
      files.add(unpack(context, jar, () -> open(jar)));
    }
    return files;
  }

  /** A file in this bundle's storage, which is written once for each name. */
  static File unpack(BundleContext context, String name, Supplier<InputStream> content)
      throws IOException {
    File file = context.getDataFile(name);
    if (!file.exists()) {
      Path part = context.getDataFile(name + ".part").toPath();
      try (InputStream bytes = content.get()) {
        Files.copy(bytes, part, StandardCopyOption.REPLACE_EXISTING);
      }
      Files.move(part, file.toPath());
    }
    return file;
  }

  /**
   * Installs bndlib, which this bundle imports dynamically. Installing it again changes nothing.
   */
  static void installBnd(BundleContext context) throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    for (String jar : BND) {
      try (InputStream bytes = open(jar)) {
        bundles.add(context.installBundle(LOCATION + jar, bytes));
      } catch (BundleException refused) {
        // A plug-in may have brought the very same library, which serves as well.
        if (refused.getType() != BundleException.DUPLICATE_BUNDLE_ERROR) {
          throw new IOException("cannot install " + jar + ": " + refused.getMessage(), refused);
        }
      }
    }
    if (!context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(bundles)) {
      throw new IOException("bndlib does not resolve");
    }
  }
}
