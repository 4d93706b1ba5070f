package weir.testkit;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import weir.api.PolicyProvider;
import weir.api.WeirPolicy;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.contract.Check;
import weir.engine.contract.Contract;
import weir.model.guard.Watchdog;
import weir.policy.cluster.Cluster;
import weir.policy.paper.TwoTimescale;
import weir.sim.ExtensionInfo;

/**
 * The checks of Weir's {@code verify} command, as tests. They need no OSGi framework.
 *
 * <pre>{@code
 * class MineTest extends PolicyContract {
 *   protected PolicyProvider provider() {
 *     return new Mine();
 *   }
 * }
 * }</pre>
 *
 * <p>They run on small scenarios that together use every feature of the model. Where VMs have
 * several instances, the policy runs through {@code cluster} if it needs to, as it does in Weir. An
 * adapter is checked around {@code two-timescale}.
 */
@ConsumerType
public abstract class PolicyContract {
  /** For subclasses. */
  protected PolicyContract() {}

  /** The provider under test, whose class is annotated with {@link WeirPolicy}. */
  protected abstract PolicyProvider provider();

  /** Values for the policy's parameters, as users type them. By default, none is set. */
  protected Map<String, String> parameters() {
    return Map.of();
  }

  /** How long one call into the policy may take. Raise it to stop in a debugger. */
  protected Duration timeLimit() {
    return Watchdog.DEFAULT_LIMIT;
  }

  /** It throws nothing and decides legally, also under outages, overload and prices of 0. */
  @Test
  public final void decidesLegally() throws InterruptedException {
    require(Check.LEGAL_DECISIONS);
  }

  /** The same slots lead to the same decisions, also on two threads and beside another run. */
  @Test
  public final void isDeterministic() throws InterruptedException {
    require(Check.DETERMINISM);
  }

  /** Under a light load the backlog stops growing. */
  @Test
  public final void isStableUnderLightLoad() throws InterruptedException {
    require(Check.STABILITY);
  }

  /** A new instance that restores what an old one saved goes on exactly as the old one would. */
  @Test
  public final void goesOnFromSavedState() throws InterruptedException {
    require(Check.SAVED_STATE);
  }

  private void require(Check check) throws InterruptedException {
    PolicyCatalog catalog = new PolicyCatalog().add(provider());
    catalog.extensions().stream()
        .map(ExtensionInfo::rejection)
        .filter(reason -> !reason.isEmpty())
        .forEach(Assertions::fail);
    PolicySpec spec = new PolicySpec(catalog.policies().get(0).name(), parameters());
    // Added last, so that the provider under test keeps its name even if it is one of these.
    catalog.add(new Cluster()).add(new TwoTimescale());
    new Contract(catalog, spec, timeLimit()).breachOf(check).ifPresent(Assertions::fail);
  }
}
