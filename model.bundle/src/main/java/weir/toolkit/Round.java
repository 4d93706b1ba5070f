package weir.toolkit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.api.Decision;
import weir.api.Slot;

/** What one call of a scheduler works on. */
final class Round {
  /** Weights up to this count as none. */
  static final double LEAST_WEIGHT = 1e-9;

  /** In the place of a slope that is to be measured. */
  static final double MEASURED = 0;

  final Rules rules;

  /** The multiplier of each queue. */
  final double[] values;

  /** The VNF that each node can process with in this round, or {@code NONE}. */
  final int[] ready;

  long count;
  double slope;
  boolean virtual;
  private final Layout layout;
  private @Nullable Slot slot;
  private @Nullable Multipliers multipliers;
  private @Nullable Decision decision;

  Round(Layout layout, Rules rules) {
    this.layout = layout;
    this.rules = rules;
    values = new double[layout.network.queues()];
    ready = new int[layout.network.nodes()];
  }

  static double load(double weight, double price, double capacity) {
    double free = weight / (2 * price);
    return free < capacity ? free : capacity;
  }

  static double gain(double weight, double price, double capacity) {
    double load = load(weight, price, capacity);
    return weight > LEAST_WEIGHT ? load * (weight - price * load) : 0;
  }

  void begin(Slot slot, Multipliers multipliers, double slope, Decision decision, boolean virtual) {
    count++;
    this.slot = slot;
    this.multipliers = multipliers;
    this.slope = slope;
    this.decision = decision;
    this.virtual = virtual;
  }

  Slot slot() {
    return Objects.requireNonNull(slot);
  }

  Multipliers multipliers() {
    return Objects.requireNonNull(multipliers);
  }

  Decision decision() {
    return Objects.requireNonNull(decision);
  }

  double processorPrice(int node) {
    if (rules.prices == Rules.Prices.CURRENT) {
      return slot().processorPrice(node);
    }
    return rules.prices == Rules.Prices.MEAN ? slot().meanProcessorPrice(node) : 0;
  }

  double linkPrice(int link) {
    if (rules.prices == Rules.Prices.CURRENT) {
      return slot().linkPrice(link);
    }
    return rules.prices == Rules.Prices.MEAN ? slot().meanLinkPrice(link) : 0;
  }

  void process(int node, int stage) {
    double weight = layout.processingWeight(values, node, stage);
    double load = load(weight, processorPrice(node), slot().processorCapacity(node));
    decision().process(node, stage, load * layout.perWork[stage]);
  }
}
