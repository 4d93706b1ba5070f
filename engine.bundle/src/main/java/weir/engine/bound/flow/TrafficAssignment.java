package weir.engine.bound.flow;

import java.util.Arrays;

/**
 * A flow that always completes all arrivals, and approaches the one in which every path in use is a
 * shortest path under a toll function. This is traffic assignment by R. B. Dial's Algorithm B
 * (2006), on the graph of queues.
 */
public final class TrafficAssignment {
  private static final int WORK_PER_TOLL = 6;
  private static final int WORK_PER_MOVE = 3;
  private static final int ROUNDS_PER_EXTRA_SWEEP = 100;
  private static final double RESIDUE = 1e-12;

  private final FlowGraph graph;
  private final Bush bush;
  private final FlowShift shift;
  private final double[] tolls;
  private final PathTree shortest;
  private final PathTree longest;
  private double[] loads;
  private long work;

  /** For each queue its shortest path, or its longest in use; and a segment of one such path. */
  private static final class PathTree {
    final double[] costs;
    final int[] firstMoves;
    final int[] segment;
    int length;

    PathTree(int queues) {
      costs = new double[queues + 1];
      firstMoves = new int[queues];
      segment = new int[queues];
    }

    int follow(int queue) {
      segment[length++] = firstMoves[queue];
      return firstMoves[queue];
    }
  }

  /** Starts with everything on the given paths, which must exist for all arrivals. */
  public TrafficAssignment(FlowGraph graph, ShortestPaths paths) {
    this.graph = graph;
    bush = new Bush(graph, paths);
    loads = graph.loadsOf(bush.flows);
    shift = new FlowShift(loads.length);
    tolls = new double[loads.length];
    shortest = new PathTree(graph.sink());
    longest = new PathTree(graph.sink());
  }

  /** The load on each resource. */
  public double[] loads() {
    return loads.clone();
  }

  /**
   * Moves towards the equilibrium of one round's tolls. Later rounds take more sweeps, since tolls
   * that are reset from a rough flow can oscillate for ever.
   */
  public void improve(TollFunction tollFunction, int round, Budget budget)
      throws InterruptedException {
    for (int sweep = 0; sweep <= round / ROUNDS_PER_EXTRA_SWEEP; sweep++) {
      sweep(tollFunction, budget);
    }
  }

  /** Visits each queue once, and shifts flow from its long paths to its short ones. */
  private void sweep(TollFunction tollFunction, Budget budget) throws InterruptedException {
    Arrays.setAll(tolls, resource -> tollFunction.toll(resource, loads[resource]));
    for (int rank = 1; rank < bush.order.length; rank++) {
      relabel(bush.order[rank]);
    }
    bush.revise(tolls, shortest.firstMoves);
    for (int rank = 1; rank < bush.order.length; rank++) {
      int queue = bush.order[rank];
      relabel(queue);
      int tries = graph.firstMove(queue + 1) - graph.firstMove(queue);
      while (tries-- > 0 && shortest.firstMoves[queue] != longest.firstMoves[queue]) {
        shiftAt(queue, tollFunction);
      }
      budget.spend(work + WORK_PER_TOLL * shift.takeEvaluations());
      work = 0;
    }
    bush.spread(queue -> shortest.firstMoves[queue]);
    loads = graph.loadsOf(bush.flows);
    budget.spend((long) WORK_PER_MOVE * graph.moves() + (long) WORK_PER_TOLL * loads.length);
  }

  private void shiftAt(int queue, TollFunction tollFunction) {
    shortest.length = 0;
    longest.length = 0;
    int onShortest = graph.target(shortest.follow(queue));
    int onLongest = graph.target(longest.follow(queue));
    while (onShortest != onLongest) {
      if (bush.ranks[onShortest] > bush.ranks[onLongest]) {
        onShortest = graph.target(shortest.follow(onShortest));
      } else {
        onLongest = graph.target(longest.follow(onLongest));
      }
    }
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < longest.length; i++) {
      limit = Math.min(limit, bush.flows[longest.segment[i]]);
    }
    note(shortest, 1);
    note(longest, -1);
    double amount = shift.apply(tollFunction, limit, loads, tolls);
    carry(shortest, amount);
    carry(longest, -amount);
    relabel(queue);
  }

  private void note(PathTree path, int sign) {
    for (int i = 0; i < path.length; i++) {
      shift.add(graph.resource(path.segment[i]), sign * graph.load(path.segment[i]));
    }
  }

  /** Changes the flow on a segment, and relabels the queues along it. */
  private void carry(PathTree path, double amount) {
    for (int i = path.length - 1; i >= 0; i--) {
      int move = path.segment[i];
      double flow = bush.flows[move] + amount;
      bush.flows[move] = flow > RESIDUE * bush.flows[move] ? flow : 0;
      if (i > 0) {
        relabel(graph.source(move));
      }
    }
  }

  /**
   * Finds a queue's shortest path and its longest in use. Without any in use, they are the same.
   */
  private void relabel(int queue) {
    double least = Double.POSITIVE_INFINITY;
    double most = -1;
    for (int move = graph.firstMove(queue); move < graph.firstMove(queue + 1); move++) {
      if (bush.members[move]) {
        double toll = graph.load(move) * tolls[graph.resource(move)];
        int target = graph.target(move);
        if (toll + shortest.costs[target] < least) {
          least = toll + shortest.costs[target];
          shortest.firstMoves[queue] = move;
        }
        if (bush.flows[move] > 0 && toll + longest.costs[target] > most) {
          most = toll + longest.costs[target];
          longest.firstMoves[queue] = move;
        }
      }
    }
    shortest.costs[queue] = least;
    longest.costs[queue] = most < 0 ? least : most;
    if (most < 0) {
      longest.firstMoves[queue] = shortest.firstMoves[queue];
    }
    work += graph.firstMove(queue + 1) - graph.firstMove(queue) + WORK_PER_MOVE;
  }
}
