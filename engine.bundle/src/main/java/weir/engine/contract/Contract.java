package weir.engine.contract;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import weir.api.BadInputException;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;

/** Holds one policy, with its parameters, to the {@link Check checks}. */
public final class Contract {
  private final PolicyCatalog catalog;
  private final PolicySpec spec;
  private final Duration limit;

  /**
   * Prepares the checks. The catalog must have an adapter for VMs with several instances.
   *
   * @param limit how long one call into the policy may take
   * @throws BadInputException for an unknown policy or parameter, or a value out of range
   */
  public Contract(PolicyCatalog catalog, PolicySpec spec, Duration limit) {
    catalog.resolve(spec, true, limit);
    this.catalog = catalog;
    this.spec = spec;
    this.limit = limit;
  }

  /** Runs a check, and says where and how the policy fails it, if it does. */
  public Optional<String> breachOf(Check check) throws InterruptedException {
    Bench bench = new Bench(catalog, spec);
    try {
      return Watchdog.supervise(
          limit,
          watchdog -> {
            run(check, new Examiner(bench, watchdog));
            return Optional.empty();
          });
    } catch (Breach breach) {
      return Optional.ofNullable(breach.getMessage());
    } catch (PluginFault overrun) {
      bench.closeAll(limit);
      return Optional.ofNullable(bench.breach(String.valueOf(overrun.getMessage())).getMessage());
    } catch (CancellationException cancelled) {
      Thread.interrupted();
      throw new InterruptedException();
    }
  }

  private static void run(Check check, Examiner examiner) {
    switch (check) {
      case LEGAL_DECISIONS -> TestScenarios.all().forEach(examiner::legalDecisions);
      case DETERMINISM -> {
        TestScenarios.all().forEach(examiner::determinism);
        examiner.threads(TestScenarios.grid());
      }
      case STABILITY -> TestScenarios.light().forEach(examiner::stability);
      case SAVED_STATE -> TestScenarios.all().forEach(examiner::savedState);
    }
  }
}
