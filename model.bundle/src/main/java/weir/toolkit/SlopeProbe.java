package weir.toolkit;

import weir.api.Slot;
import weir.api.VmTask;

/**
 * Measures how steeply multipliers rise with backlog. It shows them a view of the slot in which one
 * queue holds one service more. An instance serves one thread.
 */
final class SlopeProbe implements Slot {
  private static final int DIGITS = 8;

  private final Round round;
  private int longer;

  SlopeProbe(Round round) {
    this.round = round;
  }

  /** The steepest slope among some queues in this round; above 0. */
  double steepest(int fromQueue, int toQueue) {
    Slot slot = round.slot();
    double steepest = 0;
    double mostValue = 0;
    double mostBacklog = 1;
    for (int queue = fromQueue; queue < toQueue; queue++) {
      longer = queue;
      double before = round.multipliers().multiplier(slot, queue);
      double rise = round.multipliers().multiplier(this, queue) - before;
      if (round.multipliers().multiplier(slot, queue) != before) {
        throw new IllegalStateException(
            "multiplier gave two values for one queue and slot, so its slope cannot be measured."
                + " Change state in decide, or give MultiplierPolicy a slope");
      }
      steepest = Double.isFinite(rise) ? Math.max(steepest, rise) : steepest;
      mostValue = Math.max(mostValue, Math.abs(before));
      mostBacklog = Math.max(mostBacklog, slot.backlog(queue));
    }
    // Multipliers that were worked out beforehand show no rise, so the slope from 0 stands in.
    double slope = steepest > Round.LEAST_WEIGHT ? steepest : mostValue / mostBacklog;
    return rounded(Math.max(slope, Round.LEAST_WEIGHT));
  }

  /** Drops the error of the subtraction, so that {@code 0.1 * backlog} has the slope 0.1. */
  private static double rounded(double slope) {
    double scale = StrictMath.pow(10, DIGITS - Math.ceil(StrictMath.log10(slope)));
    return Math.rint(slope * scale) / scale;
  }

  @Override
  public double backlog(int queue) {
    return round.slot().backlog(queue) + (queue == longer ? 1 : 0);
  }

  @Override
  public double held(int queue) {
    return round.slot().held(queue) + (queue == longer ? 1 : 0);
  }

  @Override
  public long number() {
    return round.slot().number();
  }

  @Override
  public double arrivals(int node, int service) {
    return round.slot().arrivals(node, service);
  }

  @Override
  public int vnf(int node) {
    return round.slot().vnf(node);
  }

  @Override
  public int installing(int node) {
    return round.slot().installing(node);
  }

  @Override
  public double processorCapacity(int node) {
    return round.slot().processorCapacity(node);
  }

  @Override
  public double processorPrice(int node) {
    return round.slot().processorPrice(node);
  }

  @Override
  public double meanProcessorPrice(int node) {
    return round.slot().meanProcessorPrice(node);
  }

  @Override
  public double linkCapacity(int link) {
    return round.slot().linkCapacity(link);
  }

  @Override
  public double linkPrice(int link) {
    return round.slot().linkPrice(link);
  }

  @Override
  public double meanLinkPrice(int link) {
    return round.slot().meanLinkPrice(link);
  }

  @Override
  public double lastCost() {
    return round.slot().lastCost();
  }

  @Override
  public double lastCompleted() {
    return round.slot().lastCompleted();
  }

  @Override
  public void forAllVms(VmTask task) {
    round.slot().forAllVms(task);
  }
}
