package weir.engine.run;

import java.util.List;
import weir.api.Decision;
import weir.api.Memory;
import weir.api.Network;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.Slot;
import weir.api.WeirPolicy;

/** Serves an amount that depends on its age, so that a lost or repeated slot changes the cost. */
@WeirPolicy(name = "rota")
public final class Rota implements PolicyProvider {
  private static final Parameter<Double> GAIN = Parameter.real("gain", 1, "").above(0);

  private final Policy mischief;

  public Rota() {
    this((slot, decision) -> {});
  }

  /** One that calls some mischief after it has changed its state, and when it saves. */
  public Rota(Policy mischief) {
    this.mischief = mischief;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(GAIN);
  }

  @Override
  public Policy create(Setup setup) {
    Network network = setup.network();
    double gain = setup.get(GAIN);
    return new Policy() {
      private double age;

      @Override
      public void decide(Slot slot, Decision decision) {
        age++;
        mischief.decide(slot, decision);
        for (int node = 0; node < network.nodes(); node++) {
          decision.process(node, 0, Math.min(gain * (age % 7), slot.processorCapacity(node)));
        }
      }

      @Override
      public void save(Memory memory) {
        mischief.save(memory);
        memory.put("age", age);
      }

      @Override
      public void restore(Memory memory) {
        age = memory.number("age", 0);
      }
    };
  }
}
