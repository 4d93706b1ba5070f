import java.util.Map;
import java.util.function.DoubleSupplier;
import org.osgi.service.component.annotations.Component;
import weir.api.*;
import weir.observer.*;

/** Adds the figure {@code mean} to results, and the column {@code now} to series. */
@Component
@WeirObserver(name = "hotspot", summary = "The utilisation of each slot's busiest processor")
public class Hotspot implements ObserverProvider {
  public RunObserver create(Network network) {
    return new RunObserver() {
      final double[] sumAndCount = new double[2];
      double now;

      public void observe(ObservedSlot slot) {
        now = 0;
        for (int node = 0; node < network.nodes(); node++) {
          double load = slot.processorLoad(node);
          now = load > 0 ? Math.max(now, load / slot.processorCapacity(node)) : now;
        }
        if (slot.isMeasured()) {
          sumAndCount[0] += now;
          sumAndCount[1]++;
        }
      }

      public Map<String, Double> figures() {
        return Map.of("mean", sumAndCount[0] / sumAndCount[1]);
      }

      public Map<String, DoubleSupplier> series() {
        return Map.of("now", () -> now);
      }

      public void save(Memory memory) {
        memory.put("sumAndCount", sumAndCount);
      }

      public boolean restore(Memory memory) {
        return memory.read("sumAndCount", sumAndCount);
      }
    };
  }
}
