package weir.engine.sim;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Adds up the {@link Usage} of the measured slots. */
final class Meter {
  private final Wiring wiring;

  /** For each resource the sum of its loads, and beside it that of its loads over capacity. */
  private final double[] vmSums;

  private final double[] wireSums;
  private long slots;
  private double processingCost;
  private double routingCost;
  private double fees;
  private double installs;

  Meter(QueueGraph graph) {
    wiring = graph.wiring;
    vmSums = new double[2 * graph.vms()];
    wireSums = new double[2 * graph.wires()];
  }

  void countVm(int vm, double load, double capacity) {
    vmSums[2 * vm] += load;
    vmSums[2 * vm + 1] += load / capacity;
  }

  void countWire(int wire, double load, double capacity) {
    wireSums[2 * wire] += load;
    wireSums[2 * wire + 1] += load / capacity;
  }

  void countSlot(Block[] blocks) {
    slots++;
    for (Block block : blocks) {
      processingCost += block.processingCost;
      routingCost += block.routingCost;
      fees += block.fees;
      installs += block.installs;
    }
  }

  void reset() {
    Arrays.fill(vmSums, 0);
    Arrays.fill(wireSums, 0);
    slots = 0;
    processingCost = 0;
    routingCost = 0;
    fees = 0;
    installs = 0;
  }

  Usage usage() {
    return new Usage(
        slots,
        mean(processingCost),
        mean(routingCost),
        mean(fees),
        mean(installs),
        IntStream.range(0, vmSums.length / 2)
            .mapToObj(vm -> resource(vmSums, vm, wiring.instances(vm)))
            .toList(),
        IntStream.range(0, wiring.realWires)
            .mapToObj(wire -> resource(wireSums, wire, 1))
            .toList());
  }

  private Usage.Resource resource(double[] sums, int index, int instances) {
    return new Usage.Resource(mean(sums[2 * index]), mean(sums[2 * index + 1]) / instances);
  }

  private double mean(double sum) {
    return sum / (double) Math.max(1, slots);
  }

  void save(Snapshot snapshot) {
    snapshot.put("usage", (double) slots, processingCost, routingCost, fees, installs);
    snapshot.put("usage.vms", vmSums);
    snapshot.put("usage.wires", wireSums);
  }

  void restore(Snapshot snapshot) {
    double[] sums = snapshot.get("usage", 5);
    slots = (long) sums[0];
    processingCost = sums[1];
    routingCost = sums[2];
    fees = sums[3];
    installs = sums[4];
    snapshot.read("usage.vms", vmSums);
    snapshot.read("usage.wires", wireSums);
  }
}
