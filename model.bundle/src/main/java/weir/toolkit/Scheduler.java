package weir.toolkit;

import org.jspecify.annotations.Nullable;
import weir.api.Decision;
import weir.api.Figures;
import weir.api.Network;
import weir.api.Slot;
import weir.api.VmTask;

/**
 * Turns multipliers into a decision, by Algorithm 1 of Chen et al., "Multi-Timescale Online
 * Optimization of Network Function Virtualization for Service Chaining".
 *
 * <p>A move's weight is its source's multiplier less its target's (0 for completion), per unit of
 * load. Its load is {@code min(weight / (2 × price), capacity)}, and its gain {@code weight × load
 * − price × load²}. In a slot divisible by the period, each node installs the VNF of its processing
 * move with the highest weight, if that pays for the installation. Then each VM takes the move with
 * the highest gain, strikes out its resource and, if exclusive, its queue, and repeats. A VM looks
 * no further than its neighbours' multipliers.
 *
 * <p>A free link between a VM's m instances is scheduled as if its price were {@code m × slope}: at
 * its real price of 0, queues would swing from one instance to another.
 *
 * <p>An instance serves one policy, and allocates nothing per slot.
 */
public final class Scheduler {
  private final Layout layout;
  private final Rules rules;
  private final Round round;
  private final @Nullable Matching[] matchings = new Matching[VmTask.MOST_LANES];
  private final VmTask valuing = (lane, fromVm, toVm) -> value(fromVm, toVm);
  private final VmTask scheduling = this::schedule;
  private final Placement placement;
  private @Nullable Rehearsal rehearsal;

  /** Makes a scheduler for one run. */
  public Scheduler(Network network, Rules rules) {
    this.rules = rules;
    layout = new Layout(network);
    round = new Round(layout, rules);
    placement = new Placement(layout, round);
  }

  /**
   * Places and schedules one slot.
   *
   * @param slope about how much a multiplier rises with each service that joins its queue; above 0
   */
  public void decide(Slot slot, Multipliers multipliers, double slope, Decision decision) {
    run(slot, multipliers, checked(slope), decision, false);
  }

  /** Places and schedules one slot, with the slope measured at each VM that has free links. */
  void decide(Slot slot, Multipliers multipliers, Decision decision) {
    run(slot, multipliers, Round.MEASURED, decision, false);
  }

  /**
   * Places and schedules in thought only, as if placement were free in every slot and no queue
   * could run dry. The result is the gradient of the Lagrange dual, for a policy that learns
   * multipliers.
   *
   * @param slope how much a multiplier will rise for each unit of the result; above 0
   * @param growth gets, for each queue, the inflow and this slot's arrivals less the outflow
   */
  public void rehearse(Slot slot, Multipliers multipliers, double slope, double[] growth) {
    if (rehearsal == null) {
      rehearsal = new Rehearsal(layout.network);
    }
    rehearsal.begin(slot, growth);
    run(slot, multipliers, checked(slope), rehearsal, true);
    rehearsal.end();
  }

  /**
   * Publishes as {@code multipliers} those that it last decided or rehearsed with, by queue; before
   * that, nothing.
   *
   * @since 1.1
   */
  public void publish(Figures figures) {
    if (round.count > 0) {
      figures.put("multipliers", round.values);
    }
  }

  private static double checked(double slope) {
    if (!(slope > 0)) {
      throw new IllegalArgumentException("the slope must be above 0, not " + slope);
    }
    return slope;
  }

  private void run(
      Slot slot, Multipliers multipliers, double slope, Decision decision, boolean virtual) {
    round.begin(slot, multipliers, slope, decision, virtual);
    slot.forAllVms(valuing);
    for (int queue : layout.sinks) {
      round.values[queue] = 0;
    }
    slot.forAllVms(scheduling);
  }

  private void value(int fromVm, int toVm) {
    Slot slot = round.slot();
    Multipliers multipliers = round.multipliers();
    double[] values = round.values;
    int end = layout.firstNode[toVm] * layout.queuesPerNode;
    for (int queue = layout.firstNode[fromVm] * layout.queuesPerNode; queue < end; queue++) {
      double value = multipliers.multiplier(slot, queue);
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("the multiplier of queue " + queue + " is " + value);
      }
      values[queue] = value;
    }
  }

  private void schedule(int lane, int fromVm, int toVm) {
    Matching matching = matchings[lane];
    if (matching == null) {
      matching = newMatching();
      matchings[lane] = matching;
    }
    placement.place(layout.firstNode[fromVm], layout.firstNode[toVm]);
    for (int vm = fromVm; vm < toVm; vm++) {
      matching.match(vm);
    }
  }

  private Matching newMatching() {
    if (!rules.exclusive) {
      return new InclusiveMatching(layout, round);
    }
    return layout.mostInstances == 1
        ? new DominantMatching(layout, round)
        : new ClusterMatching(layout, round);
  }
}
