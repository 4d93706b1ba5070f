package weir.sim;

import java.nio.file.Path;
import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** The choices for a {@link Comparison}. Each method returns this builder. For one thread. */
@ProviderType
public interface ComparisonBuilder {
  /** The policies, by default those of the line-up. */
  ComparisonBuilder policies(String... policies);

  /** How many seeds, counting up from the scenario's; by default 5. */
  ComparisonBuilder seeds(int seeds);

  /** Tries each value of a scenario path or of {@code policy.KEY}, given as {@code PATH=V1,V2}. */
  ComparisonBuilder vary(String variation);

  /** Whether to measure each service type's percentiles of delay. */
  ComparisonBuilder delays(boolean measured);

  /** How much work goes into each seed's bound; by default {@link BoundEffort#QUICK}. */
  ComparisonBuilder bound(BoundEffort effort);

  /** How many runs go at once; by default one for each core. */
  ComparisonBuilder threads(int threads);

  /** The longest that one call into a policy may take. */
  ComparisonBuilder timeLimit(Duration limit);

  /**
   * Keeps the results in a folder, as CSV and JSON. What it holds of the same comparison is not run
   * again.
   *
   * @param recipe what repeats this comparison, for the folder's readers
   */
  ComparisonBuilder out(Path folder, String recipe);

  /** Does only one of some equal shares of the jobs, counting from 1. It needs a folder. */
  ComparisonBuilder shard(int index, int count);

  /** Checks every run that it would make, and the folder. It runs and writes nothing. */
  Sweep prepare();

  /** Prepares and runs it. For a shard, which has no comparison, use {@link #prepare}. */
  Comparison run();
}
