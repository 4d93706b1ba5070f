package weir.shell.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.sim.RunFailure;

/** The Spark driver in {@code extras/spark}, which is a process of its own. */
final class SparkDriver implements AutoCloseable {
  /** Set by the driver that {@code spark-submit} started, for the Weir that it starts in turn. */
  private static final String SUBMITTED = "WEIR_SPARK_SOCKET";

  private static final String READY = "socket ";
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);
  private static final Pattern MASTER =
      Pattern.compile(
          "local(\\[([1-9]\\d*|\\*)(,\\s*\\d+)?])?|local-cluster\\[.+]|spark://.+:\\d+");

  private final @Nullable String master;
  private @Nullable Process process;

  /** Takes the master to start a driver for, or null to use that of {@code spark-submit}. */
  SparkDriver(@Nullable String master) {
    this.master = master;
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

  /** Where the driver waits, once it has started. */
  Path socket() {
    if (master == null) {
      return Path.of(System.getenv(SUBMITTED));
    }
    process = start(master);
    return awaitSocket(process);
  }

  private static Process start(String master) {
    ProcessBuilder driver =
        new ProcessBuilder("sh", script().toString(), master)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    driver.environment().put("JAVA_HOME", System.getProperty("java.home"));
    try {
      return driver.start();
    } catch (IOException e) {
      throw new RunFailure("Spark failed: its driver cannot be started (" + e.getMessage() + ")");
    }
  }

  /** Reads on a thread of its own, since Ctrl-C cannot interrupt a pipe during the first build. */
  private static Path awaitSocket(Process driver) {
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
          .orElseThrow(
              () -> new RunFailure("Spark failed: its driver did not start, for the reason above"));
    } catch (ExecutionException e) {
      throw new RunFailure("Spark failed: its driver does not answer");
    } catch (InterruptedException ctrlC) {
      throw new CancellationException("interrupted");
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      process
          .onExit()
          .completeOnTimeout(process, TIME_TO_STOP.toSeconds(), TimeUnit.SECONDS)
          .join()
          .destroyForcibly();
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
