package weir.policy.lean;

import java.util.stream.IntStream;
import weir.api.Decision;
import weir.api.Network;
import weir.api.Slot;

/**
 * The moves that one VM has picked in a slot. A queue may feed several resources, which then drain
 * it like pipes from one tank: each takes in proportion to the queue's level above its own target.
 * The level is what a service is worth once all have taken their share, and is lower than the
 * queue's multiplier says if the queue runs dry.
 */
final class Outflows {
  /** By the queue's place in the VM. */
  final double[] held;

  final double[] level;

  /** By queue, over its moves: the sum of conductances, and of conductance × target. */
  private final double[] conductance;

  private final double[] pull;

  /** By move. */
  private final int[] link;

  private final int[] mover;
  private final int[] source;
  private final double[] moveConductance;
  private final double[] target;
  private final double[] price;
  private final double[] capacity;
  private final Shape shape;
  private final QueueMultipliers multipliers;
  private final Gauges gauges;
  private int firstQueue;
  private int moves;

  Outflows(Shape shape, QueueMultipliers multipliers, Gauges gauges) {
    this.shape = shape;
    this.multipliers = multipliers;
    this.gauges = gauges;
    int nodes = widestGap(shape.firstNode);
    held = new double[nodes * shape.width];
    level = new double[held.length];
    conductance = new double[held.length];
    pull = new double[held.length];
    link = new int[nodes + widestGap(shape.firstWire)];
    mover = new int[link.length];
    source = new int[link.length];
    moveConductance = new double[link.length];
    target = new double[link.length];
    capacity = new double[link.length];
    price = new double[link.length];
  }

  private static int widestGap(int[] starts) {
    return IntStream.range(1, starts.length).map(i -> starts[i] - starts[i - 1]).max().orElse(0);
  }

  void begin(Slot slot, int vm) {
    firstQueue = shape.firstNode[vm] * shape.width;
    moves = 0;
    int queues = start(shape.firstNode[vm + 1]);
    for (int place = 0; place < queues; place++) {
      held[place] = slot.held(firstQueue + place);
      level[place] = multipliers.value[firstQueue + place];
      conductance[place] = 0;
      pull[place] = 0;
    }
  }

  /** The place of a node's first queue. */
  int start(int node) {
    return node * shape.width - firstQueue;
  }

  boolean isServed(int place) {
    return conductance[place] > 0;
  }

  /**
   * Adds a move, and lowers its queue's level.
   *
   * @param over a link, or {@code NONE} for the processor
   * @param after the multiplier that it leads to, below the queue's level
   * @param squarePrice its price per service squared
   * @param damping what is added to twice the price, for the rise of the target
   * @param most the capacity, in services
   */
  void add(
      int node,
      int over,
      int offset,
      double after,
      double squarePrice,
      double damping,
      double most) {
    int place = start(node) + offset;
    double resistance = 2 * squarePrice + damping;
    double drop = level[place] - after;
    double own = drop < most * resistance ? 1 / resistance : most / drop;
    link[moves] = over;
    mover[moves] = node;
    source[moves] = place;
    moveConductance[moves] = own;
    target[moves] = after;
    capacity[moves] = most;
    price[moves++] = squarePrice;
    double all = conductance[place] += own;
    double pulled = pull[place] += own * after;
    double slope = multipliers.slope[firstQueue + place];
    double elastic = (multipliers.value[firstQueue + place] + slope * pulled) / (1 + slope * all);
    level[place] = Math.min(elastic, (held[place] + pulled) / all);
  }

  /** Decides the moves at the final levels. */
  void carryOut(Slot slot, Decision decision) {
    for (int move = 0; move < moves; move++) {
      int place = source[move];
      int node = mover[move];
      double weight = level[place] - target[move];
      double wanted = Math.min(moveConductance[move] * weight, held[place]);
      double amount = Math.min(wanted, capacity[move]);
      if (amount <= 0) {
        continue;
      }
      gauges.count(node, amount, price[move]);
      if (link[move] == Network.NONE) {
        decision.process(node, place - start(node), amount);
        gauges.countProcessing(slot, node, amount, capacity[move], weight);
      } else {
        decision.send(link[move], firstQueue + place, amount);
      }
    }
  }
}
