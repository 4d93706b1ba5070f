package weir.toolkit;

import java.util.stream.IntStream;
import weir.api.Network;

/** One node's queues that have no move yet, by their offsets, and which is best for a resource. */
final class OpenQueues {
  private static final double STRUCK = Double.NEGATIVE_INFINITY;

  private final Layout layout;
  private final Round round;
  private final long mask;

  /** By queue, with a last one that is always struck. */
  private final double[] multiplier;

  /** By queue: the key of the gain from processing it, with the mask as its index; or 0. */
  private final long[] processing;

  /** By stage: its output queue, and the one of its two queues that weighs more on every link. */
  private final int[] output;

  private final int[] top;
  private final double[] topMultiplier;
  private int[] readyStages = {};

  OpenQueues(Layout layout, Round round, long mask) {
    this.layout = layout;
    this.round = round;
    this.mask = mask;
    int spare = layout.queuesPerNode;
    multiplier = new double[spare + 1];
    multiplier[spare] = STRUCK;
    processing = new long[spare];
    output =
        IntStream.range(0, layout.network.stages())
            .map(stage -> layout.network.outputQueue(0, stage))
            .map(at -> at == Network.NONE ? spare : at)
            .toArray();
    top = new int[output.length];
    topMultiplier = new double[output.length];
  }

  void open(int node) {
    System.arraycopy(round.values, node * processing.length, multiplier, 0, processing.length);
    for (int queue = 0; layout.sinks.length > 0 && queue < processing.length; queue++) {
      if (layout.sinkAt[queue] == node) {
        multiplier[queue] = STRUCK;
      }
    }
    for (int stage = 0; stage < top.length; stage++) {
      rank(stage);
    }
    strikeProcessor();
    readyStages = layout.stagesOf(round.ready[node]);
    double price = round.processorPrice(node);
    double capacity = round.slot().processorCapacity(node);
    for (int stage : readyStages) {
      processing[stage] =
          PackedKeys.of(
              Round.gain(layout.processingWeight(round.values, node, stage), price, capacity),
              mask,
              mask);
    }
  }

  boolean isOpen(int queue) {
    return multiplier[queue] != STRUCK;
  }

  double multiplier(int queue) {
    return multiplier[queue];
  }

  long processing(int queue) {
    return processing[queue];
  }

  /**
   * The queue with the highest weight on a link, given the far node's first queue; or {@code NONE}.
   */
  int bestForLink(int farQueues) {
    double[] values = round.values;
    double[] perSize = layout.perSize;
    long best = 0;
    for (int stage = 0; stage < topMultiplier.length; stage++) {
      best =
          PackedKeys.larger(
              best,
              PackedKeys.of(
                  (topMultiplier[stage] - values[farQueues + stage]) * perSize[stage],
                  stage,
                  mask));
    }
    return best <= mask ? Network.NONE : top[(int) (best & mask)];
  }

  int bestForProcessor() {
    long best = 0;
    for (int stage : readyStages) {
      best = PackedKeys.larger(best, (processing[stage] & ~mask) | stage);
    }
    return best <= mask ? Network.NONE : (int) (best & mask);
  }

  void strike(int queue) {
    multiplier[queue] = STRUCK;
    processing[queue] = 0;
    rank(layout.stageAt[queue]);
  }

  void strikeProcessor() {
    for (int stage : readyStages) {
      processing[stage] = 0;
    }
    readyStages = layout.stagesOf(Network.NONE);
  }

  private void rank(int stage) {
    int out = output[stage];
    int higher = multiplier[out] > multiplier[stage] ? out : stage;
    top[stage] = higher;
    topMultiplier[stage] = multiplier[higher];
  }
}
