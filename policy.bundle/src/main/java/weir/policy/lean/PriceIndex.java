package weir.policy.lean;

import weir.api.Slot;

/**
 * How expensive processing is around each node, against what is usual there. Multipliers that did
 * not follow a daily cycle of prices would be learned too late, and so be high at the wrong time.
 */
final class PriceIndex {
  private static final double RECENT_STEP = 0.01;
  private static final double USUAL_STEP = 0.0002;

  /** The share of a change that is followed. The rest shifts work to cheaper times. */
  private static final double FOLLOWED = 0.65;

  /** By node: its processor's mean price over the last thousands of slots. */
  final double[] usual;

  /** By node: how much more than usual a multiplier has lately bought, less 1. */
  final double[] discount;

  private final double[] shown;
  private final Shape shape;
  private final LearningClock clock;

  PriceIndex(Shape shape, LearningClock clock) {
    this.shape = shape;
    this.clock = clock;
    usual = new double[shape.nodes()];
    discount = new double[shape.nodes()];
    shown = new double[shape.nodes()];
  }

  /**
   * Averaging the inverse keeps a spike at one VM, which work can avoid, from counting for much.
   */
  void show(Slot slot, int node) {
    double price = slot.processorPrice(node);
    usual[node] += clock.step(node, USUAL_STEP, 1) * (price - usual[node]);
    double blend = usual[node] + FOLLOWED * (price - usual[node]);
    double now = blend > 0 ? usual[node] / blend - 1 : 0;
    discount[node] += RECENT_STEP * (now - discount[node]);
    shown[node] = discount[node];
  }

  void listen(int node) {
    if (clock.isTimeToConsult()) {
      discount[node] = shape.meanAround(node, shown);
    }
  }

  /** The factor on the multipliers. */
  double level(int node) {
    return 1 / (1 + discount[node]);
  }
}
