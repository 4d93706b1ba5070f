package weir.policy.lean;

/** The slot's place between two placements, and how long each node has been learning. */
final class LearningClock {
  /** Slow means are compared with the neighbours' once in so many slots, which saves time. */
  static final int CONSULTATION = 8;

  final int period;

  /** By node: the slots that it has learned from, this one included. */
  final double[] age;

  /** The slots since the last one that the period divides. */
  int phase;

  private final double[] perAge;
  private long number;

  LearningClock(int nodes, int period) {
    this.period = period;
    age = new double[nodes];
    perAge = new double[nodes];
  }

  void tick(long slot) {
    number = slot;
    phase = (int) (slot % period);
  }

  void age(int node) {
    perAge[node] = 1 / ++age[node];
  }

  /** From the next slot on, the node learns as fast as a new one. */
  void restart(int node) {
    age[node] = 0;
  }

  boolean isTimeToConsult() {
    return number % CONSULTATION == 0;
  }

  /** Whether this placement is a node's, where one in so many is. Nodes get different ones. */
  boolean isTurnOf(int node, int placements) {
    return (number / period + 37L * node) % placements == 0;
  }

  boolean endsPeriod() {
    return phase == period - 1;
  }

  /**
   * The weight of this slot in a running mean: larger while the node is young.
   *
   * @param settled the weight in the long run
   * @param head the first slots, in which the past counts for nothing
   */
  double step(int node, double settled, double head) {
    double young = head * perAge[node];
    return young < settled ? settled : Math.min(young, 1);
  }
}
