package weir.engine.run;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import weir.engine.catalog.ResolvedPolicy;
import weir.engine.experiment.code.PolicyDependencies;
import weir.sim.Dependencies;

/**
 * Tells whether a policy has other dependencies than it was made with. A dynamic reference or a
 * {@code @Modified} method changes them without withdrawing it.
 *
 * <p>Finding them costs far more than a slot. So they are found anew only after a service event,
 * and now and then for the changes that send none, such as that of a private property.
 */
final class DependencyWatch {
  private static final long INTERVAL_NANOS = Duration.ofMillis(20).toNanos();

  private final ResolvedPolicy policy;
  private final boolean inFramework;
  private final Dependencies original;
  private long events;
  private long checkedAt = System.nanoTime();

  DependencyWatch(ResolvedPolicy policy) {
    this.policy = policy;
    inFramework = policy.policies().get(0).bundleId() >= 0;
    events = inFramework ? ServiceEvents.COUNT.get() : 0;
    original = PolicyDependencies.of(policy.policies());
  }

  Dependencies original() {
    return original;
  }

  /** With {@code sure} it always looks; otherwise only after a service event or some time. */
  boolean hasChanged(boolean sure) {
    if (!inFramework || !policy.isCurrent()) {
      return false;
    }
    long now = ServiceEvents.COUNT.get();
    if (sure || now != events || System.nanoTime() - checkedAt > INTERVAL_NANOS) {
      if (!original.equals(PolicyDependencies.of(policy.policies()))) {
        events = -1;
        return true;
      }
      events = now;
      checkedAt = System.nanoTime();
    }
    return false;
  }

  /** A class of its own, since a plain class path has no OSGi classes to load. */
  private static final class ServiceEvents {
    static final AtomicLong COUNT = listen(new AtomicLong());

    private static AtomicLong listen(AtomicLong count) {
      Bundle engine = FrameworkUtil.getBundle(ServiceEvents.class);
      BundleContext context = engine == null ? null : engine.getBundleContext();
      if (context != null) {
        context.addServiceListener((AllServiceListener) event -> count.incrementAndGet());
      }
      return count;
    }
  }
}
