package weir.shell.experiment;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import weir.api.BadInputException;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.experiment.LocalWorkers;
import weir.engine.experiment.Worker;
import weir.engine.experiment.Workers;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Shard;
import weir.engine.experiment.remote.Shipment;
import weir.model.guard.Watchdog;
import weir.shell.run.RunFlags;

/** The options that say where an experiment's jobs run. None of them changes a figure. */
final class WorkOptions {
  private static final int MOST_THREADS = 4096;

  private Duration timeLimit = Watchdog.DEFAULT_LIMIT;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many runs go at once (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only the I-th of N shares of the work, counting from 1. Needs --out.")
  private @Nullable String shard;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Send the runs to Apache Spark: 'local[2]' or spark://HOST:PORT.")
  private @Nullable String master;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The longest that a policy may take for one slot (default: 5).")
  void setTimeLimit(String text) {
    timeLimit = RunFlags.duration("--time-limit", text);
  }

  /** Refuses what cannot work, before any time goes into the plan. */
  void check(boolean hasFolder) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException("--threads " + threads + ": give 1 to " + MOST_THREADS + ".");
    }
    if (shard() != null && !hasFolder) {
      throw new BadInputException("--shard " + shard + " needs --out DIR, to keep its share in.");
    }
    if (master != null) {
      SparkWorkers.check(master);
    }
  }

  @Nullable Shard shard() {
    return shard == null ? null : Shard.parse(shard);
  }

  Workers workers(PolicyCatalog catalog, Experiment experiment) throws IOException {
    return master != null || SparkWorkers.isSubmitted()
        ? new SparkWorkers(master, new Shipment(experiment, timeLimit))
        : new LocalWorkers(new Worker(catalog, experiment, timeLimit), threads);
  }
}
