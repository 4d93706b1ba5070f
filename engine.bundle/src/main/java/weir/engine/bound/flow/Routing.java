package weir.engine.bound.flow;

import java.util.Arrays;

/**
 * A flow that always completes all arrivals, and approaches the one in which every way in use is a
 * cheapest way under a tariff. This is traffic assignment by R. B. Dial's Algorithm B (2006), on
 * the graph of queues.
 */
public final class Routing {
  private static final int WORK_PER_TOLL = 6;
  private static final int WORK_PER_MOVE = 3;
  private static final int ROUNDS_PER_EXTRA_SWEEP = 100;
  private static final double RESIDUE = 1e-12;

  private final FlowGraph graph;
  private final Bush bush;
  private final Shift shift;
  private final double[] tolls;
  private final Way cheap;
  private final Way dear;
  private double[] loads;
  private long work;

  /** For each queue its cheapest way, or its dearest in use; and a stretch of one such way. */
  private static final class Way {
    final double[] costs;
    final int[] firstMoves;
    final int[] stretch;
    int length;

    Way(int queues) {
      costs = new double[queues + 1];
      firstMoves = new int[queues];
      stretch = new int[queues];
    }

    int follow(int queue) {
      stretch[length++] = firstMoves[queue];
      return firstMoves[queue];
    }
  }

  /** Starts with everything on the given ways, which must exist for all arrivals. */
  public Routing(FlowGraph graph, CheapestWays ways) {
    this.graph = graph;
    bush = new Bush(graph, ways);
    loads = graph.loadsOf(bush.flows);
    shift = new Shift(loads.length);
    tolls = new double[loads.length];
    cheap = new Way(graph.sink());
    dear = new Way(graph.sink());
  }

  /** The load on each resource. */
  public double[] loads() {
    return loads.clone();
  }

  /**
   * Follows one round's tariff. Later rounds follow it more closely, since tolls that are reset
   * from a rough flow can swing for ever.
   */
  public void improve(Tariff tariff, int round, Budget budget) throws InterruptedException {
    for (int sweep = 0; sweep <= round / ROUNDS_PER_EXTRA_SWEEP; sweep++) {
      sweep(tariff, budget);
    }
  }

  /** Visits each queue once, and shifts flow from its dear ways to its cheap ones. */
  private void sweep(Tariff tariff, Budget budget) throws InterruptedException {
    Arrays.setAll(tolls, resource -> tariff.toll(resource, loads[resource]));
    for (int rank = 1; rank < bush.order.length; rank++) {
      relabel(bush.order[rank]);
    }
    bush.revise(tolls, cheap.firstMoves);
    for (int rank = 1; rank < bush.order.length; rank++) {
      int queue = bush.order[rank];
      relabel(queue);
      int tries = graph.firstMove(queue + 1) - graph.firstMove(queue);
      while (tries-- > 0 && cheap.firstMoves[queue] != dear.firstMoves[queue]) {
        shiftAt(queue, tariff);
      }
      budget.spend(work + WORK_PER_TOLL * shift.takeEvaluations());
      work = 0;
    }
    bush.spread(queue -> cheap.firstMoves[queue]);
    loads = graph.loadsOf(bush.flows);
    budget.spend((long) WORK_PER_MOVE * graph.moves() + (long) WORK_PER_TOLL * loads.length);
  }

  private void shiftAt(int queue, Tariff tariff) {
    cheap.length = 0;
    dear.length = 0;
    int onCheap = graph.target(cheap.follow(queue));
    int onDear = graph.target(dear.follow(queue));
    while (onCheap != onDear) {
      if (bush.ranks[onCheap] > bush.ranks[onDear]) {
        onCheap = graph.target(cheap.follow(onCheap));
      } else {
        onDear = graph.target(dear.follow(onDear));
      }
    }
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < dear.length; i++) {
      limit = Math.min(limit, bush.flows[dear.stretch[i]]);
    }
    note(cheap, 1);
    note(dear, -1);
    double amount = shift.apply(tariff, limit, loads, tolls);
    carry(cheap, amount);
    carry(dear, -amount);
    relabel(queue);
  }

  private void note(Way way, int sign) {
    for (int i = 0; i < way.length; i++) {
      shift.add(graph.resource(way.stretch[i]), sign * graph.load(way.stretch[i]));
    }
  }

  /** Changes the flow on a stretch, and relabels the queues on the way. */
  private void carry(Way way, double amount) {
    for (int i = way.length - 1; i >= 0; i--) {
      int move = way.stretch[i];
      double flow = bush.flows[move] + amount;
      bush.flows[move] = flow > RESIDUE * bush.flows[move] ? flow : 0;
      if (i > 0) {
        relabel(graph.source(move));
      }
    }
  }

  /** Finds a queue's cheapest way and its dearest in use. Without any in use, they are the same. */
  private void relabel(int queue) {
    double least = Double.POSITIVE_INFINITY;
    double most = -1;
    for (int move = graph.firstMove(queue); move < graph.firstMove(queue + 1); move++) {
      if (bush.members[move]) {
        double toll = graph.load(move) * tolls[graph.resource(move)];
        int target = graph.target(move);
        if (toll + cheap.costs[target] < least) {
          least = toll + cheap.costs[target];
          cheap.firstMoves[queue] = move;
        }
        if (bush.flows[move] > 0 && toll + dear.costs[target] > most) {
          most = toll + dear.costs[target];
          dear.firstMoves[queue] = move;
        }
      }
    }
    cheap.costs[queue] = least;
    dear.costs[queue] = most < 0 ? least : most;
    if (most < 0) {
      dear.firstMoves[queue] = cheap.firstMoves[queue];
    }
    work += graph.firstMove(queue + 1) - graph.firstMove(queue) + WORK_PER_MOVE;
  }
}
