package weir.policy.lean;

import java.util.Arrays;
import weir.api.Network;
import weir.api.Slot;

/**
 * Gives each of a VM's wires to the queue that gains most from it, starting with another wire in
 * every slot. A stage's input and output queue have the same targets, so only the higher one bids.
 */
final class WireAuction {
  /**
   * What each wire that a queue has won takes off its further bids, in units of price × traffic ×
   * √wires. In a large mesh it would otherwise spread over dozens of wires, to save next to
   * nothing.
   */
  private static final double TOLL = 0.008;

  private final Shape shape;
  private final Gauges gauges;
  private final Urgency urgency;
  private final QueueMultipliers multipliers;
  private final Outflows outflows;
  private final double[] perSize;
  private final double perMeanSquare;

  /** By the queue's place in the VM: what is taken off its level to make its bid. */
  private final double[] toll;

  /** By the place of a stage's input queue: the stage's bid, and the offset that makes it. */
  private final double[] bid;

  private final int[] bidder;
  private int instances;
  private double tollPerWin;
  private double bestGain;
  private int bestLink;
  private int bestOffset;

  WireAuction(
      Shape shape,
      Gauges gauges,
      Urgency urgency,
      QueueMultipliers multipliers,
      Outflows outflows) {
    this.shape = shape;
    this.gauges = gauges;
    this.urgency = urgency;
    this.multipliers = multipliers;
    this.outflows = outflows;
    perSize = Arrays.stream(shape.size).map(size -> 1 / size).toArray();
    perMeanSquare = 1 / (shape.meanSize * shape.meanSize);
    toll = new double[outflows.held.length];
    bid = new double[toll.length];
    bidder = new int[toll.length];
  }

  void hold(Slot slot, int vm) {
    int firstWire = shape.firstWire[vm];
    int endWire = shape.firstWire[vm + 1];
    if (firstWire == endWire) {
      return;
    }
    instances = shape.firstNode[vm + 1] - shape.firstNode[vm];
    tollPerWin = TOLL * Math.sqrt(endWire - firstWire);
    bestGain = 0;
    Arrays.fill(toll, 0, instances * shape.width, 0);
    for (int start = 0; start < instances * shape.width; start += shape.width) {
      for (int stage = 0; stage < shape.stages; stage++) {
        renewBid(start, stage);
      }
    }
    int turn = shape.wireStart[firstWire + (int) (slot.number() % (endWire - firstWire))];
    offer(slot, turn, shape.wireStart[endWire]);
    offer(slot, shape.wireStart[firstWire], turn);
  }

  /** Offers a range of {@link Shape#linksByWire}. This is the hot loop of a large mesh. */
  private void offer(Slot slot, int fromIndex, int toIndex) {
    double[] value = multipliers.value;
    int stages = shape.stages;
    for (int index = fromIndex; index < toIndex; index++) {
      int link = shape.linksByWire[index];
      int start = outflows.start(shape.from[link]);
      int far = shape.to[link] * shape.width;
      for (int stage = 0; stage < stages; stage++) {
        if (bid[start + stage] > value[far + stage]) {
          consider(slot, link, start, bidder[start + stage], value[far + stage]);
        }
      }
      if (bestGain > 0 && shape.endsWire[index]) {
        award(slot);
      }
    }
  }

  private void consider(Slot slot, int link, int start, int offset, double after) {
    double price = slot.linkPrice(link);
    double weight = (outflows.level[start + offset] - after) * perSize[offset];
    double available =
        Math.min(outflows.held[start + offset] * shape.size[offset], slot.linkCapacity(link));
    double load = Math.min(weight / (2 * price + damping(link) * perMeanSquare), available);
    double gain = load * (weight - price * load);
    if (gain > bestGain) {
      bestGain = gain;
      bestLink = link;
      bestOffset = offset;
    }
  }

  private void award(Slot slot) {
    int node = shape.from[bestLink];
    int stage = shape.stageAt[bestOffset];
    outflows.add(
        node,
        bestLink,
        bestOffset,
        multipliers.value[shape.to[bestLink] * shape.width + stage],
        slot.linkPrice(bestLink) * shape.size[bestOffset] * shape.size[bestOffset],
        damping(bestLink),
        slot.linkCapacity(bestLink) * perSize[bestOffset]);
    int start = outflows.start(node);
    toll[start + bestOffset] += tollPerWin * gauges.price[node] * gauges.traffic[node];
    renewBid(start, stage);
    bestGain = 0;
  }

  private void renewBid(int start, int stage) {
    int output = shape.outputAt[stage];
    double ofInput = bidOf(start + stage);
    double ofOutput = output == Network.NONE ? Double.NEGATIVE_INFINITY : bidOf(start + output);
    bidder[start + stage] = ofOutput > ofInput ? output : stage;
    bid[start + stage] = Math.max(ofInput, ofOutput);
  }

  private double bidOf(int place) {
    return outflows.held[place] > 0
        ? outflows.level[place] - toll[place]
        : Double.NEGATIVE_INFINITY;
  }

  /** Several instances may fill one target at once. */
  private double damping(int link) {
    return urgency.damping(shape.from[link]) * instances;
  }
}
