package weir.sim;

import java.nio.file.Path;
import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;
import weir.api.PolicyProvider;

/** The choices for a {@link Run}. Each method returns this builder. For one thread. */
@ProviderType
public interface RunBuilder {
  /** The first policy. Without one, the caller {@link Run#decide decides}. */
  RunBuilder policy(String policy);

  /** The same as an object, which is in the catalog until the run and its forks are closed. */
  RunBuilder policy(PolicyProvider policy);

  /** Lets another policy take over at the start of a slot. */
  RunBuilder swapAt(long slot, String policy);

  /** The policy that takes over when another fails. */
  RunBuilder fallback(String policy);

  /** The longest that one call into a policy may take, and that its bundle may stay away. */
  RunBuilder timeLimit(Duration limit);

  /** The most threads that work on a slot, by default 1. Results do not depend on it. */
  RunBuilder threads(int threads);

  /** Whether to measure the distribution of each service type's delay. */
  RunBuilder delays(boolean measured);

  /** Writes a CSV row for each slot. The file is complete once the run is closed. */
  RunBuilder series(Path file);

  /** Opens the run, paused at slot 0. */
  Run open();
}
