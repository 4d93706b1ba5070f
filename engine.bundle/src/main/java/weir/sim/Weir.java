package weir.sim;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.osgi.annotation.versioning.ProviderType;
import weir.api.PolicyProvider;
import weir.model.guard.Watchdog;

/**
 * The way into Weir. In a framework it is a service; elsewhere {@link #create} makes one.
 * Thread-safe.
 *
 * <pre>{@code
 * try (Weir weir = Weir.create()) {
 *   Comparison comparison = weir.compare(weir.scenario("paper"));
 *   String answer = comparison.answer();
 * }
 * }</pre>
 */
@ProviderType
public interface Weir extends AutoCloseable {
  /** How long one call into a policy may take, unless another limit is given. */
  Duration DEFAULT_TIME_LIMIT = Watchdog.DEFAULT_LIMIT;

  /** A Weir without a framework. It offers the plug-ins on the class path, built-in ones too. */
  static Weir create() {
    return ServiceLoader.load(Weir.class, Weir.class.getClassLoader())
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("Weir's engine is not on the class path."));
  }

  /** The release, such as {@code 1.1.0}. */
  String version();

  /** The policies and other extensions on offer. Objects can be added to it. */
  Catalog catalog();

  /** The policies on offer, by name. */
  default List<PolicyInfo> policies() {
    return catalog().policies();
  }

  /** The built-in {@code paper}, a scenario file, or a topology file with the settings of paper. */
  Scenario scenario(String nameOrFile);

  /** A scenario out of JSON text, whose paths start from a folder. */
  Scenario scenario(String name, String json, Path folder);

  /** Opens a run at slot 0 under a policy: {@code name} or {@code name:key=value,key=value}. */
  default Run open(Scenario scenario, String policy) {
    return newRun(scenario).policy(policy).open();
  }

  /** The same under a policy that is given as an object. */
  default Run open(Scenario scenario, PolicyProvider policy) {
    return newRun(scenario).policy(policy).open();
  }

  /** Prepares a run with more choices, or one that the caller drives. */
  RunBuilder newRun(Scenario scenario);

  /** Opens a run that goes on, bit for bit, from what {@link Run#save} wrote. */
  Run restore(Path checkpoint);

  /** The same with a swap at once, so that the saved policy need not be on offer. */
  Run restore(Path checkpoint, String policy);

  /** The open runs that have been {@link Run#share shared}, in that order. */
  List<Run> runs();

  /** Compares some policies, or else the line-up, over five seeds. */
  default Comparison compare(Scenario scenario, String... policies) {
    return newComparison(scenario).policies(policies).run();
  }

  /** Prepares a comparison with more choices. */
  ComparisonBuilder newComparison(Scenario scenario);

  /** Reads a complete results folder. That needs neither the scenario's files nor the policies. */
  Comparison results(Path folder);

  /** Joins the folders of all shards into the one that an unsharded comparison gives. */
  Comparison merge(List<Path> shards, Path out);

  /** The cost and the load that no policy can beat. */
  default BoundResult bound(Scenario scenario) {
    return bound(scenario, share -> {});
  }

  /** The same, reporting the share of the work that is done, from 0 to 1. */
  BoundResult bound(Scenario scenario, DoubleConsumer progress);

  /** Holds a policy to its contract, and hands each check to a listener as it ends. */
  Verification verify(
      String policy, Duration timeLimit, Consumer<Verification.CheckResult> listener);

  /**
   * Closes all runs, and takes no more. It does nothing to the service of a framework, which others
   * use too.
   */
  @Override
  void close();
}
