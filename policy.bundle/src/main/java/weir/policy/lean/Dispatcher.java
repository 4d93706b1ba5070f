package weir.policy.lean;

import java.util.Arrays;
import weir.api.Decision;
import weir.api.Network;
import weir.api.Slot;

/**
 * Gives each of a VM's resources to the queue that gains most from it, going by what the queue
 * really holds and by what it has already promised. Processors choose first, then wires, starting
 * with another one in every slot. An instance serves one thread at a time.
 */
final class Dispatcher {
  /** The rise of a target per service that it gets, in units of stiffness. */
  private static final double DAMPING = 0.16;

  private final Shape shape;
  private final Urgency urgency;
  private final Values values;
  private final Offers offers;
  private final Placer placer;
  private final Outflows outflows;
  private final double[] perSize;
  private final double perMeanSquare;

  Dispatcher(
      Shape shape, Gauges gauges, Urgency urgency, Values values, Placer placer, Offers offers) {
    this.shape = shape;
    this.urgency = urgency;
    this.values = values;
    this.offers = offers;
    this.placer = placer;
    outflows = new Outflows(shape, values, gauges);
    perSize = Arrays.stream(shape.size).map(size -> 1 / size).toArray();
    perMeanSquare = 1 / (shape.meanSize * shape.meanSize);
  }

  void dispatch(Slot slot, int vm, Decision decision) {
    int firstNode = shape.firstNode[vm];
    int endNode = shape.firstNode[vm + 1];
    outflows.begin(slot, vm);
    boolean working = slot.processorCapacity(firstNode) > 0;
    for (int node = firstNode; node < endNode; node++) {
      if (placer.ready[node] != Network.NONE) {
        fillProcessor(slot, node, (node - firstNode) * shape.width);
      }
    }
    int firstWire = shape.firstWire[vm];
    int wires = shape.firstWire[vm + 1] - firstWire;
    int turn = wires == 0 ? 0 : (int) (slot.number() % wires);
    for (int left = wires; left > 0; left--) {
      working |= fillWire(slot, firstWire + turn, firstNode, endNode - firstNode);
      turn = turn + 1 == wires ? 0 : turn + 1;
    }
    outflows.carryOut(slot, decision);
    // A VM that is down learns nothing from its work waiting.
    for (int node = firstNode; working && node < endNode; node++) {
      outflows.teach(node);
    }
  }

  private void fillProcessor(Slot slot, int node, int start) {
    double price = slot.processorPrice(node);
    double capacity = slot.processorCapacity(node);
    double damping = DAMPING * urgency.stiffness[node];
    int best = Network.NONE;
    double most = 0;
    double bestAfter = 0;
    for (int stage : shape.stagesOf[placer.ready[node]]) {
      int next = shape.nextOffset[stage];
      double after = next == Network.NONE ? 0 : values.value[node * shape.width + next];
      outflows.outlet[start + stage] = after;
      double work = shape.work[stage];
      double squarePrice = price * work * work;
      double weight = outflows.level[start + stage] - after;
      double available = Math.min(capacity / work, outflows.held[start + stage]);
      double amount = Math.min(weight / (2 * squarePrice + damping), available);
      double gain = amount * (weight - squarePrice * amount);
      if (weight > 0 && gain > most) {
        most = gain;
        best = stage;
        bestAfter = after;
      }
    }
    if (best != Network.NONE) {
      double work = shape.work[best];
      outflows.add(
          node,
          Network.NONE,
          start + best,
          bestAfter,
          price * work * work,
          damping,
          capacity / work);
    }
  }

  /** Returns whether the wire is up. */
  private boolean fillWire(Slot slot, int wire, int firstNode, int instances) {
    int any = shape.linksByWire[shape.wireStart[wire]];
    double capacity = slot.linkCapacity(any);
    if (capacity == 0) {
      return false;
    }
    double price = slot.linkPrice(any);
    // Several instances may fill one target at once.
    double damping = DAMPING * urgency.stiffness[shape.from[any]] * instances;
    double conductance = 1 / (2 * price + damping * perMeanSquare);
    double[] level = outflows.level;
    double[] held = outflows.held;
    double[] outlet = outflows.outlet;
    int bestLink = Network.NONE;
    int bestAt = 0;
    double most = 0;
    for (int index = shape.wireStart[wire]; index < shape.wireStart[wire + 1]; index++) {
      int link = shape.linksByWire[index];
      int start = (shape.from[link] - firstNode) * shape.width;
      int far = shape.to[link] * shape.stages;
      for (int at = 0; at < shape.width; at++) {
        double after = offers.shown[far + shape.stageAt[at]];
        outlet[start + at] = Math.min(outlet[start + at], after);
        double weight = (level[start + at] - after) * perSize[at];
        double available = held[start + at] * shape.size[at];
        // The gain is below this product, which rules out most queues.
        if (weight * available > most) {
          double load = Math.min(weight * conductance, Math.min(available, capacity));
          double gain = load * (weight - price * load);
          if (gain > most) {
            most = gain;
            bestLink = link;
            bestAt = at;
          }
        }
      }
    }
    if (bestLink != Network.NONE) {
      double size = shape.size[bestAt];
      outflows.add(
          shape.from[bestLink],
          bestLink,
          (shape.from[bestLink] - firstNode) * shape.width + bestAt,
          offers.shown[shape.to[bestLink] * shape.stages + shape.stageAt[bestAt]],
          price * size * size,
          damping,
          capacity / size);
    }
    return true;
  }
}
