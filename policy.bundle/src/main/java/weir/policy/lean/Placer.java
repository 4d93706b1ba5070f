package weir.policy.lean;

import weir.api.Decision;
import weir.api.Network;
import weir.api.Slot;

/**
 * Chooses each node's VNF, for the work that it has and the work that is on its way.
 *
 * <p>Where changing is free, neighbours fall into step and run a chain's VNFs in turn: what one
 * period produces is spread over all links, and is processed in the next. Where changing takes time
 * or a fee, nodes keep their VNFs until another is clearly needed.
 */
final class Placer {
  /** The worth of a service that waits for a VNF, in units of stiffness. */
  private static final double WAITING = 0.23;

  /** What a service counts for, against one's own, in a neighbour's input and output queue. */
  private static final double NEARBY_INPUT = 0.34;

  private static final double NEARBY_OUTPUT = 1.7;

  /** In units of stiffness × traffic: the handicap of a VNF that has just had its turn. */
  private static final double TURN_TAKING = 0.1;

  /** Its head start instead, for each root of the slots that a change costs. */
  private static final double INERTIA = 0.5;

  /** The discount at which a node takes in work for the VNF that it runs. */
  private static final double WELCOME = 0.037;

  /** The rise of that VNF's multipliers in a period, against the fall of its queues. */
  private static final double PACING = 0.078;

  /** The share of the period after which that rise has made up for its low start. */
  private static final double PACING_PIVOT = 0.7;

  /** By node, then by VNF: what the neighbours had for it just before a placement. */
  final double[] coming;

  /** By node: the VNF that it can process with in this slot, or {@code NONE}. */
  final int[] ready;

  /** By queue: the multiplier that a node shows to its neighbours. */
  final double[] shown;

  private final double[] announced;
  private final Shape shape;
  private final Network network;
  private final Clock clock;
  private final Stock stock;
  private final Gauges gauges;
  private final Values values;
  private final double pacing;

  Placer(Shape shape, Clock clock, Stock stock, Gauges gauges, Values values) {
    this.shape = shape;
    this.clock = clock;
    this.stock = stock;
    this.gauges = gauges;
    this.values = values;
    network = shape.network;
    coming = new double[shape.nodes() * shape.vnfs];
    announced = new double[coming.length];
    ready = new int[shape.nodes()];
    shown = new double[shape.nodes() * shape.stages];
    pacing = PACING / Math.sqrt(clock.period);
  }

  /** Settles a node's VNF, and with it the multipliers that the node shows. */
  void place(Slot slot, int node, Decision decision) {
    int vnf = slot.vnf(node);
    boolean idle = slot.installing(node) > 0;
    boolean up = slot.processorCapacity(node) > 0;
    if (clock.phase == 0 && up && !idle) {
      int chosen = choose(node, vnf);
      if (chosen != vnf) {
        decision.install(node, chosen);
        idle = network.installSlots(node) > 0;
        vnf = chosen;
      }
    }
    ready[node] = up && !idle ? vnf : Network.NONE;
    show(node, ready[node]);
    if (clock.phase == clock.period - 1) {
      announce(node);
    }
  }

  void listen(int node) {
    if (clock.phase != clock.period - 1) {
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

  private int choose(int node, int installed) {
    double stiffness = values.stiffness(node);
    double friction = friction(node);
    double agility = agility(friction);
    double loyalty =
        gauges.traffic[node]
            * (gauges.price[node] * INERTIA * Math.sqrt(friction)
                - stiffness * TURN_TAKING * agility);
    int best = installed;
    double most = Double.NEGATIVE_INFINITY;
    for (int vnf = 0; vnf < shape.vnfs; vnf++) {
      double own = stock.waiting(node, vnf);
      double nearby = coming[node * shape.vnfs + vnf];
      if (vnf == installed || (own + nearby > 0 && network.mayRun(node, vnf))) {
        double score = weight(node, vnf) + stiffness * WAITING * (own + agility * nearby);
        score += vnf == installed ? loyalty : 0;
        if (score > most) {
          most = score;
          best = vnf;
        }
      }
    }
    return best;
  }

  /** The most that processing with a VNF is worth, before its input queues are counted. */
  private double weight(int node, int vnf) {
    int first = node * shape.width;
    double most = Double.NEGATIVE_INFINITY;
    for (int stage : shape.stagesOf[vnf]) {
      int next = shape.nextOffset[stage];
      double after = next == Network.NONE ? 0 : values.value[first + next];
      most = Math.max(most, (values.base[first + stage] - after) / shape.work[stage]);
    }
    return most * shape.meanWork;
  }

  /** What a change of VNF costs, in slots of the node's usual work. */
  private double friction(int node) {
    double fee = network.installFee(node);
    double traffic = gauges.traffic[node];
    return network.installSlots(node)
        + (fee > 0 ? fee / (gauges.price[node] * traffic * traffic / 2) : 0);
  }

  /**
   * From 1 where a node can change in every period for nothing, to 0 where that is out of reach.
   */
  private double agility(double friction) {
    return Math.max(0, 1 - 4 * friction / clock.period);
  }

  private void show(int node, int vnf) {
    int first = node * shape.width;
    System.arraycopy(values.value, first, shown, node * shape.stages, shape.stages);
    if (vnf == Network.NONE) {
      return;
    }
    double unit = values.stiffness(node) * gauges.traffic[node];
    double lateness = clock.phase + 0.5 - PACING_PIVOT * clock.period;
    double pace = unit * pacing * lateness * agility(friction(node));
    for (int stage : shape.stagesOf[vnf]) {
      values.value[first + stage] += pace;
      shown[node * shape.stages + stage] += pace - unit * WELCOME;
    }
  }

  private void announce(int node) {
    for (int vnf = 0; vnf < shape.vnfs; vnf++) {
      announced[node * shape.vnfs + vnf] = NEARBY_INPUT * stock.waiting(node, vnf);
    }
    for (int at = shape.stages; at < shape.width; at++) {
      if (shape.vnfAt[at] < shape.vnfs) {
        announced[node * shape.vnfs + shape.vnfAt[at]] +=
            NEARBY_OUTPUT * stock.queued[node * shape.width + at];
      }
    }
  }
}
