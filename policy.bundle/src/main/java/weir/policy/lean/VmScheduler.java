package weir.policy.lean;

import weir.api.Decision;
import weir.api.Network;
import weir.api.Slot;

/**
 * Gives each of a VM's resources to the queue that gains most from it, going by what the queue
 * really holds and by what it has already promised. Processors choose first, then wires. An
 * instance serves one thread at a time.
 */
final class VmScheduler {
  private final Shape shape;
  private final Urgency urgency;
  private final QueueMultipliers multipliers;
  private final Placer placer;
  private final Outflows outflows;
  private final WireAuction auction;
  private final Learner learner;

  VmScheduler(
      Shape shape,
      LearningClock clock,
      Gauges gauges,
      Urgency urgency,
      QueueMultipliers multipliers,
      Placer placer) {
    this.shape = shape;
    this.urgency = urgency;
    this.multipliers = multipliers;
    this.placer = placer;
    outflows = new Outflows(shape, multipliers, gauges);
    auction = new WireAuction(shape, gauges, urgency, multipliers, outflows);
    learner = new Learner(shape, clock, gauges, urgency, multipliers, outflows);
  }

  void schedule(Slot slot, int vm, Decision decision) {
    int firstNode = shape.firstNode[vm];
    int endNode = shape.firstNode[vm + 1];
    outflows.begin(slot, vm);
    for (int node = firstNode; node < endNode; node++) {
      if (placer.ready[node] != Network.NONE) {
        fillProcessor(slot, node);
      }
    }
    auction.hold(slot, vm);
    outflows.carryOut(slot, decision);
    for (int node = firstNode; node < endNode; node++) {
      learner.teach(slot, node, placer.ready[node]);
    }
  }

  private void fillProcessor(Slot slot, int node) {
    double price = slot.processorPrice(node);
    double capacity = slot.processorCapacity(node);
    double damping = urgency.damping(node);
    int start = outflows.start(node);
    int best = Network.NONE;
    double most = 0;
    for (int stage : shape.stagesOf[placer.ready[node]]) {
      double work = shape.work[stage];
      double squarePrice = price * work * work;
      double weight = outflows.level[start + stage] - multipliers.afterProcessing(node, stage);
      double available = Math.min(capacity / work, outflows.held[start + stage]);
      double amount = Math.min(weight / (2 * squarePrice + damping), available);
      double gain = amount * (weight - squarePrice * amount);
      if (weight > 0 && gain > most) {
        most = gain;
        best = stage;
      }
    }
    if (best != Network.NONE) {
      double work = shape.work[best];
      double after = multipliers.afterProcessing(node, best);
      outflows.add(node, Network.NONE, best, after, price * work * work, damping, capacity / work);
    }
  }
}
