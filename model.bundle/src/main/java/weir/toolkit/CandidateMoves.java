package weir.toolkit;

import weir.api.Network;

/**
 * The moves that are open to one VM, which may have several instances.
 *
 * <p>An <b>offer</b> is a move's gain with its queue and its link in place of the lowest bits, so
 * that one integer maximum finds all three. Instances, queues and links count from the VM's first.
 */
final class CandidateMoves {
  private final Layout layout;
  private final Network network;
  private final Round round;
  private final SlopeProbe probe;
  private final double[] values;
  private final int linkBits;
  private final long tagMask;

  /** By link. A struck link has no capacity. */
  private final double[] price;

  private final double[] capacity;

  /** By link: gain over squared weight, up to the weight at which the capacity binds. */
  private final double[] worth;

  private final double[] saturating;
  private int vm;
  private int firstNode;
  private int firstLink;
  private int firstQueue;
  private int instances;

  CandidateMoves(Layout layout, Round round) {
    this.layout = layout;
    this.round = round;
    probe = new SlopeProbe(round);
    network = layout.network;
    values = round.values;
    linkBits = bitsFor(layout.mostLinks);
    tagMask = (1L << (linkBits + bitsFor(layout.mostInstances * layout.queuesPerNode))) - 1;
    price = new double[layout.mostLinks];
    capacity = new double[layout.mostLinks];
    worth = new double[layout.mostLinks];
    saturating = new double[layout.mostLinks];
  }

  private static int bitsFor(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }

  /** Turns to a VM, and returns its number of instances. */
  int open(int at) {
    vm = at;
    firstNode = layout.firstNode[vm];
    instances = layout.firstNode[vm + 1] - firstNode;
    firstLink = layout.firstLink[firstNode];
    firstQueue = firstNode * layout.queuesPerNode;
    double slope =
        instances > 1 && round.slope == Round.MEASURED
            ? probe.steepest(firstQueue, firstQueue + instances * layout.queuesPerNode)
            : round.slope;
    for (int link = 0, end = firstLink(instances); link < end; link++) {
      price[link] =
          network.isFree(firstLink + link) ? instances * slope : round.linkPrice(firstLink + link);
      capacity[link] = round.slot().linkCapacity(firstLink + link);
      worth[link] = 0.25 / price[link];
      saturating[link] = 2 * price[link] * capacity[link];
    }
    return instances;
  }

  int firstLink(int instance) {
    return layout.firstLink[firstNode + instance] - firstLink;
  }

  /** Before its free links, every instance has links over the same wires in the same order. */
  int realLinks() {
    return layout.firstFreeLink[firstNode] - firstLink;
  }

  /** Where an instance's links over the same wire as one of them end. */
  int endOfWire(int realLink) {
    return realLink
        + layout.firstNode[network.vmOf(network.to(firstLink + realLink)) + 1]
        - network.to(firstLink + realLink);
  }

  /** A queue's best offer among some links of its instance, all real or all free. */
  long bestOf(int instance, int offset, int fromLink, int toLink) {
    if (layout.sinkAt[offset] == vm) {
      return 0;
    }
    int queue = instance * layout.queuesPerNode + offset;
    int stage = layout.stageAt[offset];
    double source = values[firstQueue + queue];
    double perLoad = fromLink - firstLink(instance) < realLinks() ? layout.perSize[stage] : 1;
    long best = 0;
    for (int link = fromLink; link < toLink; link++) {
      double weight = (source - values[layout.farQueues[firstLink + link] + stage]) * perLoad;
      double gain =
          weight > saturating[link]
              ? capacity[link] * (weight - price[link] * capacity[link])
              : weight * weight * worth[link];
      long hasWeight = Double.doubleToRawLongBits(Round.LEAST_WEIGHT - weight) >> 63;
      best = Math.max(best, ((Double.doubleToRawLongBits(gain) & ~tagMask) | link) & hasWeight);
    }
    return best | (long) queue << linkBits;
  }

  /** The best offer for an instance's processor, from the queues that are not struck. */
  long bestForProcessor(int instance, boolean[] struck) {
    int node = firstNode + instance;
    int best = 0;
    double most = 0;
    for (int stage : layout.stagesOf(round.ready[node])) {
      double weight = layout.processingWeight(values, node, stage);
      if (weight > most && !struck[instance * layout.queuesPerNode + stage]) {
        most = weight;
        best = instance * layout.queuesPerNode + stage;
      }
    }
    double gain =
        Round.gain(most, round.processorPrice(node), round.slot().processorCapacity(node));
    return (Double.doubleToRawLongBits(gain) & ~tagMask) | (long) best << linkBits;
  }

  boolean hasGain(long offer) {
    return offer > tagMask;
  }

  int queueOf(long offer) {
    return (int) ((offer & tagMask) >> linkBits);
  }

  boolean isLinkOpen(long offer) {
    return capacity[linkOf(offer)] > 0;
  }

  void process(long offer) {
    int queue = queueOf(offer);
    round.process(firstNode + queue / layout.queuesPerNode, queue % layout.queuesPerNode);
  }

  /** Makes an offer's move, and strikes out all links over its wire. */
  void send(long offer) {
    int link = linkOf(offer);
    int queue = queueOf(offer);
    int stage = layout.stageAt[queue % layout.queuesPerNode];
    int position = link - firstLink(queue / layout.queuesPerNode);
    double perLoad = position < realLinks() ? layout.perSize[stage] : 1;
    double weight =
        (values[firstQueue + queue] - values[layout.farQueues[firstLink + link] + stage]) * perLoad;
    round
        .decision()
        .send(
            firstLink + link,
            firstQueue + queue,
            Round.load(weight, price[link], capacity[link]) * perLoad);
    if (position < realLinks()) {
      int far = network.to(firstLink + link);
      int start = position - (far - layout.firstNode[network.vmOf(far)]);
      for (int instance = 0; instance < instances; instance++) {
        strike(firstLink(instance) + start, firstLink(instance) + endOfWire(start));
      }
    } else {
      strike(link, link + 1);
    }
  }

  private void strike(int fromLink, int toLink) {
    for (int link = fromLink; link < toLink; link++) {
      capacity[link] = 0;
      worth[link] = 0;
      saturating[link] = Double.POSITIVE_INFINITY;
    }
  }

  private int linkOf(long offer) {
    return (int) (offer & ((1L << linkBits) - 1));
  }
}
