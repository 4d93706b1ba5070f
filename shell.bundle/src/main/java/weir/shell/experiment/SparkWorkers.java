package weir.shell.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.engine.experiment.Workers;
import weir.engine.experiment.remote.RemoteFailure;
import weir.engine.experiment.remote.RemoteWorkers;
import weir.engine.experiment.remote.Shipment;
import weir.engine.experiment.result.Delivery;

/**
 * Runs jobs on Spark, through the driver in {@code extras/spark}, which is a process of its own.
 */
final class SparkWorkers implements Workers {
  /** Set by the driver that {@code spark-submit} started, for the Weir that it starts in turn. */
  private static final String SUBMITTED = "WEIR_SPARK_SOCKET";

  private static final String READY = "socket ";
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);
  private static final Pattern MASTER =
      Pattern.compile(
          "local(\\[([1-9]\\d*|\\*)(,\\s*\\d+)?])?|local-cluster\\[.+]|spark://.+:\\d+");

  private final @Nullable String master;
  private final Shipment shipment;

  /** Takes the master to start a driver for, or null to use that of {@code spark-submit}. */
  SparkWorkers(@Nullable String master, Shipment shipment) {
    this.master = master;
    this.shipment = shipment;
  }

  static boolean isSubmitted() {
    return System.getenv(SUBMITTED) != null;
  }

  /** Refuses a master for which this Weir cannot start a driver. */
  static void check(String master) {
    String submit =
        "spark-submit --master %s weir-spark.jar %s compare ... (without --spark)"
            .formatted(
                MASTER.matcher(master).matches() ? "'" + master + "'" : "MASTER", launcher());
    if (!Files.isRegularFile(script())) {
      throw new BadInputException(
          "--spark: Spark is not part of Weir's package. In a checkout of Weir's source, the same"
              + " command fetches what it needs. With a Spark of your own, build"
              + " extras/spark/target/weir-spark.jar there (mvn -f extras/spark package), and run: "
              + submit);
    }
    if (!MASTER.matcher(master).matches()) {
      throw new BadInputException(
          "--spark %s: give 'local[N]' or spark://HOST:PORT. For YARN or Kubernetes, run: %s"
              .formatted(master, submit));
    }
  }

  @Override
  public void run(List<Integer> jobs, Consumer<Delivery> sink) throws InterruptedException {
    if (master == null) {
      new RemoteWorkers(Path.of(System.getenv(SUBMITTED)), shipment).run(jobs, sink);
      return;
    }
    Process driver = start(master);
    try {
      new RemoteWorkers(awaitSocket(driver), shipment).run(jobs, sink);
    } finally {
      stop(driver);
    }
  }

  private static Process start(String master) {
    ProcessBuilder driver =
        new ProcessBuilder("sh", script().toString(), master)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    driver.environment().put("JAVA_HOME", System.getProperty("java.home"));
    try {
      return driver.start();
    } catch (IOException e) {
      throw new RemoteFailure("its driver cannot be started (" + e.getMessage() + ")", e);
    }
  }

  /** Reads on a thread of its own, since Ctrl-C cannot interrupt a pipe during the first build. */
  private static Path awaitSocket(Process driver) throws InterruptedException {
    FutureTask<Optional<String>> ready =
        new FutureTask<>(
            () -> driver.inputReader(UTF_8).lines().filter(it -> it.startsWith(READY)).findFirst());
    Thread reader = new Thread(ready, "weir-spark");
    reader.setDaemon(true);
    reader.start();
    try {
      return ready
          .get()
          .map(line -> Path.of(line.substring(READY.length())))
          .orElseThrow(() -> new RemoteFailure("its driver did not start, for the reason above"));
    } catch (ExecutionException e) {
      throw new RemoteFailure("its driver does not answer", e);
    }
  }

  private static void stop(Process driver) throws InterruptedException {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
    if (!driver.waitFor(TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS)) {
      driver.destroyForcibly();
    }
  }

  private static Path script() {
    return home().resolve("extras/spark/driver");
  }

  private static Path launcher() {
    return home().resolve(Files.isRegularFile(script()) ? "weir" : "bin/weir");
  }

  private static Path home() {
    return Path.of(System.getProperty("weir.home", ""));
  }
}
