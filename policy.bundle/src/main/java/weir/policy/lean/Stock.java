package weir.policy.lean;

import java.util.Arrays;
import java.util.stream.IntStream;
import weir.api.Slot;

/** What each node has in this slot, counting what is in flight to it and the slot's arrivals. */
final class Stock {
  /** By queue. */
  final double[] queued;

  /** By node. */
  final double[] total;

  /** By node: this slot's arrivals. */
  final double[] arriving;

  private final double[] waiting;
  private final Shape shape;
  private final int[] firstStages;

  Stock(Shape shape) {
    this.shape = shape;
    queued = new double[shape.network.queues()];
    total = new double[shape.nodes()];
    arriving = new double[shape.nodes()];
    waiting = new double[shape.nodes() * (shape.vnfs + 1)];
    firstStages =
        IntStream.range(0, shape.network.services()).map(shape.network::firstStage).toArray();
  }

  void take(Slot slot, int node) {
    int first = node * shape.width;
    double sum = 0;
    for (int queue = first; queue < first + shape.width; queue++) {
      queued[queue] = slot.backlog(queue);
      sum += queued[queue];
    }
    double arrivals = 0;
    for (int service = 0; service < firstStages.length; service++) {
      double amount = slot.arrivals(node, service);
      queued[first + firstStages[service]] += amount;
      arrivals += amount;
    }
    arriving[node] = arrivals;
    total[node] = sum + arrivals;
    int pools = node * (shape.vnfs + 1);
    Arrays.fill(waiting, pools, pools + shape.vnfs + 1, 0);
    for (int stage = 0; stage < shape.stages; stage++) {
      waiting[pools + shape.vnfAt[stage]] += queued[first + stage];
    }
  }

  /** What a node's input queues have for one VNF, numbered as in {@link Shape#vnfAt}. */
  double waiting(int node, int vnf) {
    return waiting[node * (shape.vnfs + 1) + vnf];
  }
}
