package weir.toolkit;

import weir.api.Network;
import weir.api.Slot;

/**
 * Matches one VM's queues to its resources. Each thread has its own.
 *
 * <p>An <b>offer</b> is a move's gain with its row and column in place of the lowest bits, so that
 * one integer maximum finds all three. A queue's row has a column for each link, and a processor's
 * row one for each stage.
 */
final class Matching {
  private final Layout layout;
  private final Round round;
  private final double[] values;
  private final int columnBits;
  private final long tagMask;

  /** By the VM's links. A struck link has no capacity. */
  private final double[] price;

  private final double[] capacity;
  private final double[] gainPerSquare;
  private final double[] saturating;

  /** Each row's best offer when it was last looked at: the queues', then the processors'. */
  private final long[] offers;

  private final boolean[] struck;
  private int vm;
  private int firstNode;
  private int firstLink;
  private int firstQueue;
  private int nodes;
  private int links;
  private int queues;

  Matching(Layout layout, Round round) {
    this.layout = layout;
    this.round = round;
    values = round.values;
    offers = new long[layout.mostInstances * (layout.queuesPerNode + 1)];
    struck = new boolean[offers.length];
    columnBits = bitsFor(Math.max(layout.mostLinks, layout.queuesPerNode));
    tagMask = (1L << (columnBits + bitsFor(offers.length))) - 1;
    price = new double[layout.mostLinks];
    capacity = new double[layout.mostLinks];
    gainPerSquare = new double[layout.mostLinks];
    saturating = new double[layout.mostLinks];
  }

  private static int bitsFor(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }

  /** Takes the best move, strikes out its resource and its queue, and repeats. */
  void matchExclusively(int at) {
    open(at);
    int rows = queues + nodes;
    for (int row = 0; row < rows; row++) {
      struck[row] = false;
      offers[row] = row < queues ? bestLink(row) : bestStage(row);
    }
    while (true) {
      long best = 0;
      for (int row = 0; row < rows; row++) {
        best = Math.max(best, offers[row]);
      }
      if (best <= tagMask) {
        return;
      }
      int row = rowOf(best);
      int column = columnOf(best);
      if (row < queues) {
        if (struck[row]) {
          offers[row] = 0;
        } else if (capacity[column] == 0) {
          offers[row] = bestLink(row);
        } else {
          send(row, column);
          struck[row] = true;
          offers[row] = 0;
        }
      } else {
        int source = (row - queues) * layout.queuesPerNode + column;
        if (struck[source]) {
          offers[row] = bestStage(row);
        } else {
          process(row, column);
          struck[source] = true;
          offers[source] = 0;
          offers[row] = 0;
        }
      }
    }
  }

  /** Gives each resource its best move, which minimises the slot's Lagrangian. */
  void fillEachResource(int at) {
    open(at);
    for (int row = queues; row < queues + nodes; row++) {
      long best = bestStage(row);
      if (best > tagMask) {
        process(row, columnOf(best));
      }
    }
    Network network = layout.network;
    int realLinks = layout.firstFreeLink[firstNode] - firstLink;
    // Every instance has the same real links in the same order, and a wire's are next to each
    // other.
    for (int start = 0, end = 0; start < realLinks; start = end) {
      long best = 0;
      for (int wire = network.wire(firstLink + start);
          end < realLinks && network.wire(firstLink + end) == wire;
          end++) {
        for (int node = 0; node < nodes; node++) {
          best =
              Math.max(
                  best,
                  bestQueue(node, layout.firstLink[firstNode + node] - firstLink + end, false));
        }
      }
      sendIfAny(best);
    }
    for (int node = 0; node < nodes; node++) {
      for (int link = layout.firstFreeLink[firstNode + node];
          link < layout.firstLink[firstNode + node + 1];
          link++) {
        sendIfAny(bestQueue(node, link - firstLink, true));
      }
    }
  }

  private void open(int at) {
    vm = at;
    firstNode = layout.firstNode[vm];
    nodes = layout.firstNode[vm + 1] - firstNode;
    firstLink = layout.firstLink[firstNode];
    links = layout.firstLink[firstNode + nodes] - firstLink;
    firstQueue = firstNode * layout.queuesPerNode;
    queues = nodes * layout.queuesPerNode;
    Slot slot = round.slot();
    boolean mean = round.rules.meanPrices;
    for (int column = 0; column < links; column++) {
      int link = firstLink + column;
      double charged = mean ? slot.meanLinkPrice(link) : slot.linkPrice(link);
      if (nodes > 1 && layout.network.isFree(link)) {
        charged = nodes * round.slope;
      }
      double most = slot.linkCapacity(link);
      price[column] = charged;
      capacity[column] = most;
      gainPerSquare[column] = 0.25 / charged;
      saturating[column] = 2 * charged * most;
    }
  }

  private long bestLink(int row) {
    int node = firstNode;
    int offset = row;
    if (nodes > 1) {
      node += row / layout.queuesPerNode;
      offset = row % layout.queuesPerNode;
    }
    if (layout.sinkAt[offset] == vm) {
      return 0;
    }
    int stage = layout.stageAt[offset];
    double source = values[firstQueue + row];
    double perSize = layout.perSize[stage];
    long best = 0;
    int free = layout.firstFreeLink[node];
    for (int link = layout.firstLink[node]; link < free; link++) {
      double weight = (source - values[layout.farQueues[link] + stage]) * perSize;
      best = Math.max(best, offer(weight, link - firstLink));
    }
    for (int link = free; link < layout.firstLink[node + 1]; link++) {
      best =
          Math.max(best, offer(source - values[layout.farQueues[link] + stage], link - firstLink));
    }
    return best | (long) row << columnBits;
  }

  private long bestQueue(int node, int column, boolean free) {
    long best = 0;
    int far = layout.farQueues[firstLink + column];
    for (int offset = 0; offset < layout.queuesPerNode; offset++) {
      if (layout.sinkAt[offset] != vm) {
        int row = node * layout.queuesPerNode + offset;
        int stage = layout.stageAt[offset];
        double weight =
            (values[firstQueue + row] - values[far + stage]) * (free ? 1 : layout.perSize[stage]);
        best = Math.max(best, offer(weight, column) | (long) row << columnBits);
      }
    }
    return best;
  }

  private long offer(double weight, int column) {
    double gain =
        weight > saturating[column]
            ? capacity[column] * (weight - price[column] * capacity[column])
            : weight * weight * gainPerSquare[column];
    long hasWeight = Double.doubleToRawLongBits(Round.LEAST_WEIGHT - weight) >> 63;
    return ((Double.doubleToRawLongBits(gain) & ~tagMask) | column) & hasWeight;
  }

  private long bestStage(int row) {
    int node = firstNode + row - queues;
    int best = 0;
    double most = 0;
    for (int stage : layout.stagesOf(round.ready[node])) {
      double weight = layout.processingWeight(values, node, stage);
      if (weight > most && !struck[(row - queues) * layout.queuesPerNode + stage]) {
        most = weight;
        best = stage;
      }
    }
    double gain =
        Round.gain(most, round.processorPrice(node), round.slot().processorCapacity(node));
    return (Double.doubleToRawLongBits(gain) & ~tagMask) | (long) row << columnBits | best;
  }

  private void sendIfAny(long offer) {
    if (offer > tagMask) {
      send(rowOf(offer), columnOf(offer));
    }
  }

  private void send(int row, int column) {
    int link = firstLink + column;
    int stage = layout.stageAt[nodes > 1 ? row % layout.queuesPerNode : row];
    double perLoad = nodes > 1 && layout.network.isFree(link) ? 1 : layout.perSize[stage];
    double weight = (values[firstQueue + row] - values[layout.farQueues[link] + stage]) * perLoad;
    round
        .decision()
        .send(
            link, firstQueue + row, Round.load(weight, price[column], capacity[column]) * perLoad);
    if (layout.mostInstances == 1) {
      strike(column);
    } else {
      for (int other = 0; other < links; other++) {
        if (layout.network.wire(firstLink + other) == layout.network.wire(link)) {
          strike(other);
        }
      }
    }
  }

  private void strike(int column) {
    capacity[column] = 0;
    gainPerSquare[column] = 0;
    saturating[column] = Double.POSITIVE_INFINITY;
  }

  private void process(int row, int stage) {
    int node = firstNode + row - queues;
    double weight = layout.processingWeight(values, node, stage);
    double load =
        Round.load(weight, round.processorPrice(node), round.slot().processorCapacity(node));
    round.decision().process(node, stage, load * layout.perWork[stage]);
  }

  private int rowOf(long offer) {
    return (int) ((offer & tagMask) >> columnBits);
  }

  private int columnOf(long offer) {
    return (int) (offer & ((1L << columnBits) - 1));
  }
}
