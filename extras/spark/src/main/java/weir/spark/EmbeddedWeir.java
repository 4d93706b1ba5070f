package weir.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.slf4j.LoggerFactory;

/** Felix inside an executor, with the bundles of a shipment. All tasks of a sweep share it. */
final class EmbeddedWeir {
  private static final String WORKER = "(weir.role=sweep-worker)";

  private static @Nullable EmbeddedWeir current;

  private final Path shipment;
  private final Framework felix;
  private final IntFunction<String> worker;

  private EmbeddedWeir(Path shipment) throws IOException, BundleException, InvalidSyntaxException {
    this.shipment = shipment;
    // Beside the shipment, in a folder that Spark clears away with the application.
    Path home = Files.createTempDirectory(shipment.toAbsolutePath().getParent(), "weir");
    unpack(shipment, home);
    felix =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    home.resolve("felix").toString(),
                    "felix.service.urlhandlers",
                    "false",
                    "felix.bootdelegation.implicit",
                    "false"));
    felix.start();
    start(felix.getBundleContext(), home.resolve("bundles"));
    worker = opener(felix.getBundleContext()).apply(home);
    LoggerFactory.getLogger(EmbeddedWeir.class).info("Weir booted Felix for {}", shipment);
  }

  /** What turns a job of this shipment into its outcome. */
  static synchronized IntFunction<String> workerFor(Path shipment) {
    try {
      if (current == null || !current.shipment.equals(shipment)) {
        if (current != null) {
          current.felix.stop();
        }
        current = new EmbeddedWeir(shipment);
      }
      return current.worker;
    } catch (IOException | BundleException | InvalidSyntaxException e) {
      throw new IllegalStateException("Weir did not start on an executor: " + e.getMessage(), e);
    }
  }

  private static void unpack(Path zip, Path home) throws IOException {
    try (ZipInputStream entries = new ZipInputStream(Files.newInputStream(zip))) {
      for (ZipEntry entry; (entry = entries.getNextEntry()) != null; ) {
        Path file = home.resolve(entry.getName()).normalize();
        if (!file.startsWith(home.normalize())) {
          throw new IOException("'" + entry.getName() + "' points outside the shipment");
        }
        Files.createDirectories(file.getParent());
        Files.copy(entries, file);
      }
    }
  }

  private static void start(BundleContext context, Path folder)
      throws IOException, BundleException {
    List<Bundle> bundles = new ArrayList<>();
    try (Stream<Path> jars = Files.list(folder)) {
      for (Path jar : jars.sorted().toList()) {
        bundles.add(context.installBundle(jar.toUri().toString()));
      }
    }
    for (Bundle bundle : bundles) {
      if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
        bundle.start();
      }
    }
  }

  @SuppressWarnings("unchecked") // The service's property stands for its type arguments.
  private static Function<Path, IntFunction<String>> opener(BundleContext context)
      throws InvalidSyntaxException, IOException {
    ServiceReference<?>[] found = context.getServiceReferences(Function.class.getName(), WORKER);
    if (found == null) {
      throw new IOException("the shipment's bundles offer no service " + WORKER);
    }
    return (Function<Path, IntFunction<String>>) context.getService(found[0]);
  }
}
