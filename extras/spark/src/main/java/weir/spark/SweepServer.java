package weir.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkBuildInfo;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.Function2;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Takes sweeps from Weir through a socket in a private folder, one for each connection.
 *
 * <p>Weir sends the protocol's version, the number of jobs and the jobs as integers, then the
 * shipment, a zip file. It gets a line for each job as that ends, or a last line that starts with
 * {@code "failed "}.
 */
final class SweepServer {
  private static final int PROTOCOL = 1;

  private final SparkConf settings;
  private final Path folder;
  private volatile @Nullable JavaSparkContext connected;

  private SweepServer(SparkConf settings, Path folder) {
    this.settings = settings;
    this.folder = folder;
  }

  /** Serves in the background for as long as the process lives, and returns the socket. */
  static Path start(SparkConf settings) throws IOException {
    Path folder = Files.createTempDirectory("weir-spark");
    Path socket = folder.resolve("socket");
    folder.toFile().deleteOnExit();
    socket.toFile().deleteOnExit();
    ServerSocketChannel listener =
        ServerSocketChannel.open(StandardProtocolFamily.UNIX)
            .bind(UnixDomainSocketAddress.of(socket));
    // Spark adds up all outcomes of a sweep against this limit, though the driver keeps none.
    settings.set("spark.driver.maxResultSize", "0").setIfMissing("spark.app.name", "Weir");
    SweepServer server = new SweepServer(settings, folder);
    startDaemon(() -> server.serve(listener));
    return socket;
  }

  private void serve(ServerSocketChannel listener) {
    while (listener.isOpen()) {
      try (SocketChannel weir = listener.accept()) {
        PrintWriter replies = new PrintWriter(Channels.newOutputStream(weir), true, UTF_8);
        try {
          sweep(new DataInputStream(Channels.newInputStream(weir)), replies);
        } catch (IOException | InterruptedException e) {
          replies.println("failed " + firstLine(e));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void sweep(DataInputStream request, PrintWriter replies)
      throws IOException, InterruptedException {
    if (request.readInt() != PROTOCOL) {
      request.transferTo(OutputStream.nullOutputStream());
      throw new IOException("weir-spark.jar is of another release of Weir. Build it again.");
    }
    List<Integer> jobs = new ArrayList<>();
    for (int left = request.readInt(); left > 0; left--) {
      jobs.add(request.readInt());
    }
    Path shipment = folder.resolve("sweep-" + UUID.randomUUID() + ".zip");
    shipment.toFile().deleteOnExit();
    Files.copy(request, shipment);

    FutureTask<?> job = new FutureTask<>(() -> run(jobs, shipment, replies), true);
    startDaemon(job);
    await(job);
  }

  private void run(List<Integer> jobs, Path shipment, PrintWriter replies) {
    JavaSparkContext spark = connected == null ? new JavaSparkContext(settings) : connected;
    connected = spark;
    spark.addFile(shipment.toUri().toString());
    Function2<Object, String, BoxedUnit> reply =
        (partition, outcome) -> {
          replies.println(outcome);
          return BoxedUnit.UNIT;
        };
    // Unlike collect, runJob hands over each outcome at once, and keeps none.
    spark
        .sc()
        .runJob(
            spark.parallelize(jobs, jobs.size()).rdd(),
            new SweepTask(shipment.getFileName().toString()),
            reply,
            ClassTag.apply(String.class));
  }

  /** A job that is submitted while the context stops may never end, so the context is watched. */
  private void await(Future<?> job) throws IOException, InterruptedException {
    while (connected == null || !connected.sc().isStopped()) {
      try {
        job.get(1, TimeUnit.SECONDS);
        return;
      } catch (TimeoutException stillRunning) {
        // Look at the context again.
      } catch (ExecutionException e) {
        // That is what Spark throws for any use of a context that has stopped.
        if (e.getCause() instanceof IllegalStateException) {
          break;
        }
        throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
      }
    }
    throw new IOException(
        "%s refused or ended the application. Check the address, and that it runs Spark %s."
            .formatted(settings.get("spark.master"), SparkBuildInfo.spark_version()));
  }

  private static void startDaemon(Runnable task) {
    Thread thread = new Thread(task, "weir-sweeps");
    thread.setDaemon(true);
    thread.start();
  }

  private static String firstLine(Exception e) {
    return String.valueOf(e.getMessage()).lines().findFirst().orElse(e.toString());
  }
}
