package weir.engine.live;

import java.util.IdentityHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import weir.api.PolicyProvider;
import weir.engine.catalog.PolicyCatalog;

/** Keeps policies that were given as objects on offer for as long as their runs are open. */
final class LentPolicies {
  private final PolicyCatalog catalog;
  private final IdentityHashMap<PolicyProvider, Integer> users = new IdentityHashMap<>();

  /** One run's hold on an object, or on none. Closing it again does nothing. */
  final class Lease implements AutoCloseable {
    final String name;
    private final AtomicReference<@Nullable PolicyProvider> held;

    private Lease(String name, @Nullable PolicyProvider policy) {
      this.name = name;
      held = new AtomicReference<>(policy);
    }

    @Nullable PolicyProvider policy() {
      return held.get();
    }

    @Override
    public void close() {
      PolicyProvider policy = held.getAndSet(null);
      if (policy != null) {
        release(policy);
      }
    }
  }

  LentPolicies(PolicyCatalog catalog) {
    this.catalog = catalog;
  }

  synchronized Lease lease(@Nullable PolicyProvider policy) {
    if (policy == null) {
      return new Lease("", null);
    }
    // One that the caller has offered itself stays on offer.
    boolean callers = !users.containsKey(policy) && catalog.registry().has(policy);
    String name = catalog.offer(policy);
    if (callers) {
      return new Lease(name, null);
    }
    users.merge(policy, 1, Integer::sum);
    return new Lease(name, policy);
  }

  private synchronized void release(PolicyProvider policy) {
    if (users.merge(policy, -1, Integer::sum) == 0) {
      users.remove(policy);
      catalog.withdraw(policy);
    }
  }
}
