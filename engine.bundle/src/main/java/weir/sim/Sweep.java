package weir.sim;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The jobs of a comparison: one run or bound for each seed. A job that fails is a result too. One
 * thread runs a sweep, and any may ask how far it is.
 */
@ProviderType
public interface Sweep {
  /** Runs the open jobs. The result is empty if other shards are still missing. */
  Optional<Comparison> run();

  /** The same on Spark. The supplier gives the socket of its driver, if there is work for it. */
  Optional<Comparison> runOn(Supplier<Path> driver);

  /** Sentences on what is legal but probably not meant. */
  List<String> warnings();

  /** How many jobs this shard has. */
  int jobs();

  /** How many all shards have together. */
  int allJobs();

  /** How many of this shard's have ended, now or earlier. */
  int done();

  /** A measure of the time that the jobs take, to weigh one sweep against another. */
  double work();

  /** The share of the open work that is done, from 0 to 1. */
  double progress();

  /** This shard's jobs that have failed. */
  List<Comparison.Failure> failures();
}
