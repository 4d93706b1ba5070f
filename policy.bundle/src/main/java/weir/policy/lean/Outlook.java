package weir.policy.lean;

import java.util.Arrays;

/**
 * The work that is on its way to each node. Neighbours announce it in the slot before a placement:
 * a node shows its choice of VNF, so the choice must not rest on their queues in the same slot.
 */
final class Outlook {
  /** What a service in the neighbours' mean output queue counts for, against a node's own. */
  private static final double WEIGHT = 2;

  /** By node, then by VNF: the mean of what its neighbours announced. */
  final double[] coming;

  private final double[] announced;
  private final Shape shape;
  private final LearningClock clock;
  private final Stock stock;

  Outlook(Shape shape, LearningClock clock, Stock stock) {
    this.shape = shape;
    this.clock = clock;
    this.stock = stock;
    coming = new double[shape.nodes() * shape.vnfs];
    announced = new double[coming.length];
  }

  void show(int node) {
    if (!clock.endsPeriod()) {
      return;
    }
    int first = node * shape.vnfs;
    Arrays.fill(announced, first, first + shape.vnfs, 0);
    for (int at = shape.stages; at < shape.width; at++) {
      if (shape.vnfAt[at] < shape.vnfs) {
        announced[first + shape.vnfAt[at]] += WEIGHT * stock.queued[node * shape.width + at];
      }
    }
  }

  void listen(int node) {
    if (!clock.endsPeriod()) {
      return;
    }
    for (int vnf = 0; vnf < shape.vnfs; vnf++) {
      double sum = 0;
      for (int link = shape.firstLink[node]; link < shape.firstLink[node + 1]; link++) {
        sum += announced[shape.to[link] * shape.vnfs + vnf];
      }
      coming[node * shape.vnfs + vnf] = sum / Math.max(1, shape.degree(node));
    }
  }
}
