package weir.engine.catalog;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import weir.api.Decision;
import weir.api.Figures;
import weir.api.Memory;
import weir.api.Policy;
import weir.api.Slot;
import weir.model.guard.PluginFault;

/**
 * Stands for an adapter or its base, so that each is closed exactly once, whether or not the
 * adapter passes the call on.
 */
final class ClosedOnce implements Policy {
  private final Policy policy;
  private final List<Policy> bases;
  private final AtomicBoolean closed = new AtomicBoolean();

  private ClosedOnce(Policy policy, List<Policy> bases) {
    this.policy = policy;
    this.bases = bases;
  }

  /** Makes an adapter from a source of bases. If that fails, the bases made so far are closed. */
  static Policy adapter(Function<Supplier<Policy>, Policy> adapter, Supplier<Policy> base) {
    List<Policy> bases = new CopyOnWriteArrayList<>();
    try {
      return new ClosedOnce(adapter.apply(() -> track(base.get(), bases)), bases);
    } catch (Throwable failure) {
      closeAfter(failure, bases);
      throw failure;
    }
  }

  /**
   * A base with nothing to close is handed over as it is, since an adapter may look at its class.
   */
  private static Policy track(Policy base, List<Policy> bases) {
    try {
      if (base.getClass().getMethod("close").getDeclaringClass() == Policy.class) {
        return base;
      }
    } catch (NoSuchMethodException | LinkageError unknown) {
      // It may have something to close.
    }
    Policy tracked = new ClosedOnce(base, List.of());
    bases.add(tracked);
    return tracked;
  }

  @Override
  public void decide(Slot slot, Decision decision) {
    policy.decide(slot, decision);
  }

  @Override
  public void save(Memory memory) {
    policy.save(memory);
  }

  @Override
  public void restore(Memory memory) {
    policy.restore(memory);
  }

  @Override
  public boolean sharesWires() {
    return policy.sharesWires();
  }

  @Override
  public void publish(Figures figures) {
    policy.publish(figures);
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      try {
        policy.close();
        bases.forEach(Policy::close);
      } catch (Throwable failure) {
        closeAfter(failure, bases);
        throw failure;
      }
    }
  }

  private static void closeAfter(Throwable failure, List<Policy> bases) {
    for (Policy base : bases) {
      try {
        base.close();
      } catch (Throwable another) {
        failure.addSuppressed(PluginFault.of(another));
      }
    }
  }
}
