package weir.policy.lean;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weir.api.Decision;
import weir.api.Figures;
import weir.api.Memory;
import weir.api.Network;
import weir.api.Policy;
import weir.api.Slot;
import weir.api.VmTask;

/**
 * Moves work downhill between multipliers, as the paper's policies do, but lets no queue stand for
 * its multiplier: that is learned from the queue's own waiting and running dry.
 *
 * <p>A slot takes two passes over the VMs. In the first, each node works from its own state alone:
 * it takes stock, places a VNF and shows its multipliers. In the second, each VM reads what its
 * neighbours show, moves work and learns. So nothing travels more than one hop in a slot.
 */
final class LeanPolicy implements Policy {
  private final Shape shape;
  private final Stock stock;
  private final Gauges gauges;
  private final Demand demand;
  private final PriceIndex priceIndex;
  private final Urgency urgency;
  private final QueueMultipliers multipliers;
  private final Outlook outlook;
  private final Placer placer;
  private final @Nullable VmScheduler[] schedulers = new VmScheduler[VmTask.MOST_LANES];
  private final VmTask showing = (lane, fromVm, toVm) -> show(fromVm, toVm);
  private final VmTask acting = this::act;
  private final LearningClock clock;
  private @Nullable Slot slot;
  private @Nullable Decision decision;

  LeanPolicy(Network network, double patience, int period) {
    shape = new Shape(network);
    clock = new LearningClock(network.nodes(), period);
    stock = new Stock(shape);
    gauges = new Gauges(shape, clock, stock);
    demand = new Demand(shape, clock, stock, gauges);
    priceIndex = new PriceIndex(shape, clock);
    urgency = new Urgency(shape, clock, gauges, demand, patience);
    multipliers = new QueueMultipliers(shape, clock, stock, gauges, urgency);
    outlook = new Outlook(shape, clock, stock);
    placer = new Placer(shape, clock, stock, gauges, urgency, multipliers, outlook);
  }

  @Override
  public void decide(Slot current, Decision made) {
    slot = current;
    decision = made;
    clock.tick(current.number());
    current.forAllVms(showing);
    current.forAllVms(acting);
  }

  private void show(int fromVm, int toVm) {
    Slot current = Objects.requireNonNull(slot);
    Decision made = Objects.requireNonNull(decision);
    for (int node = shape.firstNode[fromVm]; node < shape.firstNode[toVm]; node++) {
      clock.age(node);
      stock.take(current, node);
      gauges.show(current, node);
      demand.show(node);
      priceIndex.show(current, node);
      outlook.show(node);
      urgency.assess(node);
      multipliers.appraise(node, demand.follow(node, priceIndex.level(node)));
      placer.place(current, node, made);
      if (placer.ready[node] != Network.NONE) {
        multipliers.pace(node, placer.ready[node], placer.agility(node));
      }
    }
  }

  private void act(int lane, int fromVm, int toVm) {
    Slot current = Objects.requireNonNull(slot);
    Decision made = Objects.requireNonNull(decision);
    VmScheduler scheduler = schedulers[lane];
    if (scheduler == null) {
      scheduler = new VmScheduler(shape, clock, gauges, urgency, multipliers, placer);
      schedulers[lane] = scheduler;
    }
    for (int vm = fromVm; vm < toVm; vm++) {
      scheduler.schedule(current, vm, made);
      for (int node = shape.firstNode[vm]; node < shape.firstNode[vm + 1]; node++) {
        gauges.listen(current, node);
        demand.listen(node);
        priceIndex.listen(node);
        outlook.listen(node);
      }
    }
  }

  @Override
  public void publish(Figures figures) {
    if (slot != null) {
      figures.put("multipliers", multipliers.value);
    }
  }

  @Override
  public void save(Memory memory) {
    learned().forEach(memory::put);
  }

  /** The parts make sense only together, so a memory that lacks one starts the policy afresh. */
  @Override
  public void restore(Memory memory) {
    Map<String, double[]> learned = learned();
    if (learned.entrySet().stream()
        .allMatch(part -> memory.read(part.getKey(), new double[part.getValue().length]))) {
      learned.forEach(memory::read);
    }
  }

  /** Checkpoints store these keys, so they stay when a field is renamed. */
  private Map<String, double[]> learned() {
    Map<String, double[]> parts = new TreeMap<>();
    parts.put("age", clock.age);
    parts.put("base", multipliers.base);
    parts.put("flow", gauges.flow);
    parts.put("cost", gauges.cost);
    parts.put("dearness", gauges.priceMoment);
    parts.put("squares", gauges.squares);
    parts.put("busy", gauges.busy);
    parts.put("recentDemand", demand.recent);
    parts.put("usualDemand", demand.usual);
    parts.put("followedDemand", demand.followed);
    parts.put("usualPrice", priceIndex.usual);
    parts.put("bargain", priceIndex.discount);
    parts.put("coming", outlook.coming);
    return parts;
  }

  @Override
  public boolean sharesWires() {
    return true;
  }
}
