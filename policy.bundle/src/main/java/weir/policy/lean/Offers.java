package weir.policy.lean;

import weir.api.Network;

/** The multipliers at which each node takes in work, which favour the VNF that it runs. */
final class Offers {
  /** The discount for that VNF, in units of stiffness × traffic. */
  private static final double WELCOME = 0.033;

  /**
   * That VNF's queues fall during its period, which would make the processor start fast and end
   * slowly. Their multipliers rise by this much, for each root of the period, to keep the pace
   * even.
   */
  private static final double PACING = 0.083;

  /** The share of the period after which that rise has made up for its low start. */
  private static final double PIVOT = 0.75;

  /** By node, then by stage. */
  final double[] shown;

  private final Shape shape;
  private final Clock clock;
  private final Values values;
  private final double pacing;

  Offers(Shape shape, Clock clock, Values values) {
    this.shape = shape;
    this.clock = clock;
    this.values = values;
    shown = new double[shape.nodes() * shape.stages];
    pacing = PACING / Math.sqrt(clock.period);
  }

  /**
   * Paces a node's multipliers and shows them.
   *
   * @param vnf what it can process with, or {@code NONE}
   * @param unit its stiffness × traffic
   */
  void show(int node, int vnf, double unit, double agility) {
    int first = node * shape.width;
    System.arraycopy(values.value, first, shown, node * shape.stages, shape.stages);
    if (vnf != Network.NONE) {
      double pace = unit * pacing * agility * (clock.phase + 0.5 - PIVOT * clock.period);
      for (int stage : shape.stagesOf[vnf]) {
        values.value[first + stage] += pace;
        shown[node * shape.stages + stage] += pace - unit * WELCOME;
      }
    }
  }
}
