package weir.policy.lean;

import weir.api.Decision;
import weir.api.Network;
import weir.api.Slot;

/**
 * Chooses each node's VNF, for the work that it has and the work that is on its way.
 *
 * <p>Where changing is free, neighbours fall into step and run a chain's VNFs in turn: what one
 * period produces is spread over all links, and is processed in the next. Where changing takes time
 * or a fee, a node keeps its VNF until enough work has piled up for another.
 */
final class Placer {
  /** The worth of a service that waits for a VNF, in units of stiffness. */
  private static final double WAITING = 0.15;

  /**
   * The work, in units of traffic, at which that worth levels off. Without a limit, a pile that
   * cannot move on would keep a node from the VNF that could clear the way.
   */
  private static final double PLENTY = 50;

  /** In units of stiffness × traffic: the handicap of a VNF that has just had its turn. */
  private static final double TURN_TAKING = 0.5;

  /** Its head start instead, in units of price × traffic, for each root of the friction. */
  private static final double INERTIA = 1;

  /**
   * The work that a costly change waits for, in units of traffic, for each root of the friction.
   */
  private static final double BATCH = 4;

  /**
   * Without a pile, a lopsided placement would last for ever. So in one of so many placements, a
   * node also changes for a VNF whose weight is higher by this many times that of its own.
   */
  private static final int REVIEW_INTERVAL = 199;

  private static final double REVIEW_LOYALTY = 1.2;

  /** By node: the VNF that it can process with in this slot, or {@code NONE}. */
  final int[] ready;

  private final Shape shape;
  private final LearningClock clock;
  private final Stock stock;
  private final Gauges gauges;
  private final Urgency urgency;
  private final QueueMultipliers multipliers;
  private final Outlook outlook;

  Placer(
      Shape shape,
      LearningClock clock,
      Stock stock,
      Gauges gauges,
      Urgency urgency,
      QueueMultipliers multipliers,
      Outlook outlook) {
    this.shape = shape;
    this.clock = clock;
    this.stock = stock;
    this.gauges = gauges;
    this.urgency = urgency;
    this.multipliers = multipliers;
    this.outlook = outlook;
    ready = new int[shape.nodes()];
  }

  void place(Slot slot, int node, Decision decision) {
    int vnf = slot.vnf(node);
    boolean able = slot.installing(node) == 0 && slot.processorCapacity(node) > 0;
    if (clock.phase == 0 && able) {
      int chosen = choose(node, vnf);
      if (chosen != vnf) {
        decision.install(node, chosen);
        able = shape.network.installSlots(node) == 0;
        vnf = chosen;
      }
    }
    ready[node] = able ? vnf : Network.NONE;
  }

  /** From 1 where a node can change its VNF for nothing, to 0 where every period is too often. */
  double agility(int node) {
    double friction = friction(node);
    return friction == 0 ? 1 : Math.max(0, 1 - 4 * friction / clock.period);
  }

  /** What a change of VNF costs, in slots of the node's usual work. */
  private double friction(int node) {
    double fee = shape.network.installFee(node);
    double traffic = gauges.traffic[node];
    return shape.network.installSlots(node)
        + (fee > 0 ? 2 * fee / (gauges.price[node] * traffic * traffic) : 0);
  }

  private int choose(int node, int installed) {
    double traffic = gauges.traffic[node];
    double stiffness = urgency.stiffness[node];
    double agility = agility(node);
    double drag = Math.sqrt(friction(node));
    double loyalty =
        traffic * (gauges.price[node] * INERTIA * drag - stiffness * TURN_TAKING * agility);
    double batch = (1 - agility) * BATCH * traffic * drag;
    if (batch > 0 && isUnderReview(node, installed)) {
      batch = 0;
      loyalty = Math.min(loyalty, REVIEW_LOYALTY * Math.abs(weight(node, installed)));
    }
    double plenty = PLENTY * traffic;
    int best = installed;
    double most = Double.NEGATIVE_INFINITY;
    for (int vnf = 0; vnf < shape.vnfs; vnf++) {
      double own = stock.waiting(node, vnf);
      double work = own + agility * outlook.coming[node * shape.vnfs + vnf];
      if (vnf == installed || (work > 0 && own >= batch && shape.network.mayRun(node, vnf))) {
        double score = weight(node, vnf) + stiffness * WAITING * work * plenty / (work + plenty);
        score += vnf == installed ? loyalty : 0;
        if (score > most) {
          most = score;
          best = vnf;
        }
      }
    }
    return best;
  }

  /** Reviews are rare and staggered, so that each change has settled before the next. */
  private boolean isUnderReview(int node, int installed) {
    return installed != Network.NONE
        && clock.isTurnOf(node, REVIEW_INTERVAL)
        && agility(node) == 0
        && 4 * friction(node) < (double) REVIEW_INTERVAL * clock.period;
  }

  /** The highest weight of processing with a VNF, for a service of the usual work. */
  private double weight(int node, int vnf) {
    int first = node * shape.width;
    double most = Double.NEGATIVE_INFINITY;
    for (int stage : shape.stagesOf[vnf]) {
      double after = multipliers.afterProcessing(node, stage);
      most = Math.max(most, (multipliers.value[first + stage] - after) / shape.work[stage]);
    }
    return most * shape.meanWork;
  }
}
