package weir.shell.experiment;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import weir.api.BadInputException;
import weir.shell.run.RunFlags;
import weir.sim.Comparison;
import weir.sim.ComparisonBuilder;
import weir.sim.Sweep;

/** The options that say where an experiment's jobs run. None of them changes a figure. */
final class WorkOptions {
  private static final Pattern SHARD = Pattern.compile("\\s*0*(\\d{1,6})/0*(\\d{1,6})\\s*");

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
  private @Nullable String timeLimit;

  /** Refuses what cannot work, before any time goes into the plan. */
  ComparisonBuilder applyTo(ComparisonBuilder builder) {
    if (shard != null) {
      Matcher parts = SHARD.matcher(shard);
      if (!parts.matches()) {
        throw new BadInputException(
            "--shard " + shard + ": write I/N with I from 1 to N, as in --shard 1/4.");
      }
      builder.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
    if (timeLimit != null) {
      builder.timeLimit(RunFlags.duration("--time-limit", timeLimit));
    }
    if (master != null) {
      SparkDriver.check(master);
    }
    return builder.threads(threads);
  }

  /** The shard as {@code I/N}, of a sweep that is one. */
  String shard() {
    return SHARD.matcher(String.valueOf(shard)).replaceFirst("$1/$2");
  }

  Optional<Comparison> run(Sweep sweep) {
    if (master == null && !SparkDriver.isSubmitted()) {
      return sweep.run();
    }
    try (SparkDriver driver = new SparkDriver(master)) {
      return sweep.runOn(driver::socket);
    }
  }
}
