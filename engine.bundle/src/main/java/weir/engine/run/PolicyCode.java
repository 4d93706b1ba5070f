package weir.engine.run;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.api.Network;
import weir.api.Policy;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.catalog.ResolvedPolicy;
import weir.model.guard.MapMemory;
import weir.model.guard.PluginFault;
import weir.sim.PolicyInfo;
import weir.sim.PolicyVersion;

/** A run's dealings with its policies' code: finding it, and calling it outside the slots. */
record PolicyCode(PolicyCatalog catalog, RunSettings options, Stepper stepper) {

  ResolvedPolicy resolve(PolicySpec spec) {
    return catalog
        .resolve(spec, stepper.timeline().planned().hasClusters(), options.timeLimit())
        .anchored();
  }

  /** Makes an instance, which takes over a memory if there is one. */
  Policy create(ResolvedPolicy resolved, @Nullable Map<String, double[]> memory) {
    if (isPinned() && !options.pinned().containsAll(resolved.policies())) {
      throw stepper.failure(resolved.label(), "was updated, and this run must keep to one version");
    }
    Network network = stepper.simulation().network();
    long seed = stepper.timeline().planned().seed();
    Policy made = null;
    try {
      made = stepper.thread.create(() -> resolved.create(network, seed), Policy::close);
      return memory == null ? made : restored(made, memory);
    } catch (PluginFault fault) {
      if (made != null) {
        close(made, resolved.label());
      }
      throw stepper.failure(resolved.label(), fault.getMessage() + " while starting");
    }
  }

  private Policy restored(Policy policy, Map<String, double[]> memory) {
    return stepper.thread.call(
        () -> {
          policy.restore(new MapMemory(memory));
          return policy;
        });
  }

  /** Closes an instance. If that fails, the run gets a warning. */
  void close(Policy policy, String label) {
    stepper
        .thread
        .drop(policy::close)
        .ifPresent(how -> stepper.warn(label, "Policy '%s' %s.".formatted(label, how)));
  }

  boolean isPinned() {
    return !options.pinned().isEmpty();
  }

  /** The registrations that a policy's names stand for now. */
  List<PolicyInfo> offered(PolicyState policy) {
    return policy.versions().stream().flatMap(old -> catalog.find(old.name()).stream()).toList();
  }

  /** Whether a policy and its adapter are on offer, with versions that match in {@code sameIn}. */
  boolean isOffered(PolicyState policy, Function<PolicyVersion, Object> sameIn) {
    return offered(policy).stream()
        .map(PolicyInfo::origin)
        .map(sameIn)
        .toList()
        .equals(policy.versions().stream().map(sameIn).toList());
  }
}
