package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import weir.api.Decision;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.Slot;
import weir.api.WeirPolicy;
import weir.toolkit.MultiplierPolicy;
import weir.toolkit.Rules;

/**
 * A third party's policy for .ci/spark. Where GATE names a folder, runs from seed 2 on stop half
 * way, leave their process id there, and wait for the file "open": a kill then hits a run for sure.
 */
@Component
@WeirPolicy(name = "gated")
public final class Gated implements PolicyProvider {
  @Override
  public Policy create(Setup setup) {
    return new MultiplierPolicy(setup.network(), Rules.of(2, true), 0.5) {
      private int slots;

      @Override
      public double multiplier(Slot slot, int queue) {
        return 0.5 * slot.backlog(queue);
      }

      @Override
      public void decide(Slot slot, Decision decision) {
        if (++slots == 500 && setup.seed() >= 2 && System.getenv("GATE") != null) {
          waitAt(Path.of(System.getenv("GATE")));
        }
        super.decide(slot, decision);
      }
    };
  }

  private static void waitAt(Path gate) {
    try {
      Files.writeString(gate.resolve("waiting-" + ProcessHandle.current().pid()), "");
      while (!Files.exists(gate.resolve("open"))) {
        Thread.sleep(50);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
