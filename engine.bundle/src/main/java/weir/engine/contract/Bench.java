package weir.engine.contract;

import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import weir.api.Policy;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.catalog.ResolvedPolicy;
import weir.engine.sim.IllegalDecisionException;
import weir.engine.sim.Simulation;
import weir.model.guard.MapMemory;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;
import weir.model.scenario.ScenarioModel;
import weir.model.value.Randomness;

/** Runs one policy through the trials of a check, and knows where it is should the policy hang. */
final class Bench {
  private final PolicyCatalog catalog;
  private final PolicySpec spec;
  private final Set<Policy> open =
      Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
  private volatile String scenarioName = "";
  private volatile long slot;

  Bench(PolicyCatalog catalog, PolicySpec spec) {
    this.catalog = catalog;
    this.spec = spec;
  }

  /** A breach at the scenario and slot that the policy was last called for. */
  Breach breach(String predicate) {
    return new Breach("On " + scenarioName + ", in slot " + slot + ", it " + predicate + ".");
  }

  /** Closes the instances that a thread which hangs cannot close. */
  void closeAll(Duration limit) {
    for (Policy policy : open.toArray(new Policy[0])) {
      try {
        Watchdog.call(limit, () -> close(policy));
      } catch (PluginFault another) {
        // The hang is what is reported.
      }
    }
  }

  /** Closes an instance, unless another thread has. */
  private boolean close(Policy policy) {
    boolean first = open.remove(policy);
    if (first) {
      policy.close();
    }
    return first;
  }

  Trial start(Watchdog watchdog, ScenarioModel scenario, int threads) {
    return new Trial(watchdog, scenario, threads);
  }

  /** One run. Whatever goes wrong in the policy is thrown as a {@link Breach}. */
  final class Trial implements AutoCloseable {
    private final Watchdog watchdog;
    private final ScenarioModel scenario;
    private final ResolvedPolicy source;
    private final Simulation simulation;
    private @Nullable Policy policy;

    private Trial(Watchdog watchdog, ScenarioModel scenario, int threads) {
      this.watchdog = watchdog;
      this.scenario = scenario;
      source = catalog.resolve(spec, scenario.hasClusters());
      simulation = new Simulation(scenario, threads, false);
    }

    Simulation simulation() {
      return simulation;
    }

    void runTo(long end) {
      while (simulation.slot() < end) {
        step();
      }
    }

    void step() {
      Policy deciding = policy();
      call("", () -> simulation.decide(deciding));
      simulation.commit();
    }

    /** Stands for the bits of the last slot's cost, and of the queues and placement after it. */
    long fingerprint() {
      long print = Double.doubleToLongBits(simulation.cost());
      for (int queue = 0; queue < simulation.network().queues(); queue++) {
        print = Randomness.key(print, Double.doubleToLongBits(simulation.backlog(queue)));
      }
      for (int node = 0; node < simulation.network().nodes(); node++) {
        print = Randomness.key(print, simulation.vnf(node));
      }
      return print;
    }

    MapMemory save() {
      MapMemory memory = new MapMemory();
      Policy saving = policy();
      call(" while publishing its figures", () -> saving.publish(new MapMemory()::put));
      call(" while saving its state", () -> saving.save(memory));
      return memory;
    }

    /** Goes on with a new instance of the policy, which restores a memory. */
    void handOver(MapMemory memory, String what) {
      release();
      Policy heir = policy();
      call(" while restoring " + what, () -> heir.restore(memory));
    }

    private Policy policy() {
      if (policy == null) {
        call(
            " while starting",
            () -> {
              policy = source.create(simulation.network(), scenario.seed());
              open.add(policy);
            });
      }
      return Objects.requireNonNull(policy);
    }

    private void call(String during, Runnable foreign) {
      if (watchdog.isCancelled()) {
        throw new CancellationException("interrupted");
      }
      scenarioName = scenario.name();
      slot = simulation.slot();
      guard(during, foreign);
    }

    private void release() {
      Policy leaving = policy;
      policy = null;
      if (leaving != null) {
        guard(" while closing", () -> Bench.this.close(leaving));
      }
    }

    private void guard(String during, Runnable foreign) {
      watchdog.enter();
      try {
        foreign.run();
      } catch (IllegalDecisionException illegal) {
        throw breach("decided something illegal: " + illegal.getMessage());
      } catch (Throwable thrown) {
        throw breach(PluginFault.of(thrown).getMessage() + during);
      } finally {
        watchdog.leave();
      }
    }

    @Override
    public void close() {
      simulation.close();
      release();
    }
  }
}
