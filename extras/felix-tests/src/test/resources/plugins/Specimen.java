package specimen;

import java.util.List;
import java.util.Map;
import weir.api.*;
import weir.toolkit.*;

/** Decides as two-timescale does, but for the fault that its component's properties name. */
public class Specimen implements PolicyProvider {
  private final String fault;
  private final String version;

  public Specimen(Map<String, Object> properties) throws InterruptedException {
    fault = (String) properties.get("fault");
    version = (String) properties.get("version");
    if (fault.equals("constructor")) {
      throw new IllegalStateException("no licence");
    }
    if (fault.equals("slow-constructor")) {
      Thread.sleep(Long.MAX_VALUE);
    }
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Parameter.real("epsilon", fault.equals("parameters") ? -1 : 0.1, "").above(0));
  }

  @Override
  public Policy create(Setup setup) {
    return new MultiplierPolicy(setup.network(), Rules.of(5, true), 0.1) {
      private long next;

      @Override
      public double multiplier(Slot slot, int queue) {
        return (fault.equals("eager") ? 0.4 : 0.1) * slot.backlog(queue);
      }

      @Override
      public void decide(Slot slot, Decision decision) {
        if (slot.number() != next++) {
          throw new AssertionError("a slot was lost or repeated");
        }
        super.decide(slot, decision);
        System.setProperty("specimen.deciding", version);
        if (slot.number() == 40) {
          misbehave(decision);
        }
      }

      @Override
      public void save(Memory memory) {
        memory.put("next", next);
      }

      @Override
      public void restore(Memory memory) {
        next = (long) memory.number("next", 0);
      }
    };
  }

  private void misbehave(Decision decision) {
    switch (fault) {
      case "exception" -> throw new ArithmeticException("out of luck");
      case "recursion" -> misbehave(decision);
      case "memory" -> System.out.println(new long[Integer.MAX_VALUE].length);
      case "linkage" -> new Missing();
      case "illegal" -> decision.send(0, 0, Double.NaN);
      case "endless" -> {
        while (!Thread.currentThread().isInterrupted()) {
          java.util.concurrent.locks.LockSupport.park();
        }
      }
      default -> {}
    }
  }

  /** Left out of the jar. */
  static class Missing {}
}
