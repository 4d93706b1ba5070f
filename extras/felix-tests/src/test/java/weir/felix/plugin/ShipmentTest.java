package weir.felix.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import weir.felix.harness.Running;
import weir.felix.harness.Weir;

/** Stands in for Spark's driver and executor, with nothing but what a sweep sends. */
class ShipmentTest {
  @TempDir Path home;

  @Test
  void holdsThePolicysFileAndEveryKindOfExtension() throws Exception {
    Path plugins = Files.createDirectory(home.resolve("plugins"));
    for (String file :
        List.of(
            "Hotspot.java",
            "Brite.java",
            "OpenMetrics.java",
            "Pareto.java",
            "plugged.json",
            "waxman.brite",
            "requests.om")) {
      Files.copy(RecordedInputsTest.EXAMPLES.resolve(file), plugins.resolve(file));
    }
    Files.writeString(plugins.resolve("Tabled.java"), RecordedInputsTest.POLICY);
    Files.writeString(plugins.resolve("table.txt"), "0.3");
    String compare =
        "compare plugins/plugged.json tabled:table=plugins/table.txt --slots 50 --seeds 2 --out ";
    Weir.in(home).run((compare + "local").split(" ")).expect(0);

    Path socket = home.resolve("driver");
    try (ServerSocketChannel driver =
            ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                .bind(UnixDomainSocketAddress.of(socket));
        Running weir =
            Weir.in(home)
                .with("WEIR_SPARK_SOCKET", socket.toString())
                .start((compare + "remote").split(" "))) {
      FutureTask<Boolean> served = new FutureTask<>(() -> serve(driver, plugins));
      new Thread(served).start();
      weir.finish().expect(0);
      assertThat(served.get(1, TimeUnit.MINUTES)).isTrue();
    }

    assertThat(home.resolve("remote/runs.csv"))
        .hasSameTextualContentAs(home.resolve("local/runs.csv"))
        .content()
        .contains("hotspot.");
  }

  @SuppressWarnings("unchecked") // The service's property stands for its type arguments.
  private boolean serve(ServerSocketChannel driver, Path inputs) throws Exception {
    Path shipment = home.resolve("shipment");
    Framework executor =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, home.resolve("cache").toString()));
    executor.start();
    try (SocketChannel channel = driver.accept()) {
      DataInputStream request = new DataInputStream(Channels.newInputStream(channel));
      assertThat(request.readInt()).as("the protocol").isOne();
      int[] jobs = new int[request.readInt()];
      for (int i = 0; i < jobs.length; i++) {
        jobs[i] = request.readInt();
      }
      BundleContext context = executor.getBundleContext();
      List<Bundle> bundles = new ArrayList<>();
      ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(request.readAllBytes()));
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = shipment.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
        if (entry.getName().startsWith("bundles/")) {
          bundles.add(context.installBundle(file.toUri().toString()));
        }
      }
      Files.delete(inputs.resolve("table.txt"));
      for (Bundle bundle : bundles) {
        bundle.start();
      }
      Object opener =
          context.getService(
              context
                  .getServiceReferences(Function.class.getName(), "(weir.role=sweep-worker)")[0]);
      IntFunction<String> worker = ((Function<Path, IntFunction<String>>) opener).apply(shipment);
      for (int job : jobs) {
        Channels.newOutputStream(channel).write((worker.apply(job) + "\n").getBytes(UTF_8));
      }
      return true;
    } finally {
      executor.stop();
      executor.waitForStop(0);
    }
  }
}
