package weir.engine.bound.flow;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A flow that completes all arrivals, on a bush (Dial's term): an acyclic set of moves with a path
 * to the sink from every queue that has one.
 */
final class Bush {
  final double[] flows;
  final boolean[] members;

  /** The sink, and then each queue after all those that its member moves lead to. */
  final int[] order;

  /** Each queue's place in the order. */
  final int[] ranks;

  private final FlowGraph graph;

  /** Sends everything along the given paths. */
  Bush(FlowGraph graph, ShortestPaths paths) {
    this.graph = graph;
    flows = new double[graph.moves()];
    members = new boolean[graph.moves()];
    int[] live = IntStream.range(0, graph.sink()).filter(paths::canFinish).toArray();
    for (int queue : live) {
      members[paths.firstMove(queue)] = true;
    }
    order = new int[live.length + 1];
    ranks = new int[graph.sink() + 1];
    sort();
    spread(paths::firstMove);
  }

  /**
   * Drops unused moves, except for each queue's preferred one, and takes in every move to a queue
   * whose longest path is shorter. That cannot close a cycle.
   */
  void revise(double[] tolls, int[] preferred) {
    double[] longest = new double[ranks.length];
    Arrays.fill(longest, 0, graph.sink(), Double.POSITIVE_INFINITY);
    for (int rank = 1; rank < order.length; rank++) {
      int queue = order[rank];
      double most = 0;
      for (int move = graph.firstMove(queue); move < graph.firstMove(queue + 1); move++) {
        members[move] = flows[move] > 0 || move == preferred[queue];
        if (members[move]) {
          double toll = graph.load(move) * tolls[graph.resource(move)];
          most = Math.max(most, toll + longest[graph.target(move)]);
        }
      }
      longest[queue] = most;
    }
    for (int move = 0; move < members.length; move++) {
      members[move] |= longest[graph.target(move)] < longest[graph.source(move)];
    }
    sort();
  }

  /**
   * Sends the arrivals through afresh, in the flows' present proportions, so that rounding errors
   * never add up. A queue without any outflow uses its preferred move.
   */
  void spread(IntUnaryOperator preferred) {
    double[] inflows = new double[ranks.length];
    for (int rank = order.length - 1; rank > 0; rank--) {
      int queue = order[rank];
      double outflow = 0;
      for (int move = graph.firstMove(queue); move < graph.firstMove(queue + 1); move++) {
        outflow += flows[move];
      }
      if (outflow == 0) {
        outflow = 1;
        flows[preferred.applyAsInt(queue)] = outflow;
      }
      double inflow = inflows[queue] + graph.arrivals(queue);
      for (int move = graph.firstMove(queue); move < graph.firstMove(queue + 1); move++) {
        if (flows[move] > 0) {
          flows[move] = flows[move] / outflow * inflow;
          inflows[graph.target(move)] += flows[move];
        }
      }
    }
  }

  private void sort() {
    int[] waiting = new int[ranks.length];
    for (int move = 0; move < members.length; move++) {
      waiting[graph.source(move)] += members[move] ? 1 : 0;
    }
    order[0] = graph.sink();
    int sorted = 1;
    for (int rank = 0; rank < sorted; rank++) {
      int queue = order[rank];
      ranks[queue] = rank;
      for (int i = graph.firstEntry(queue); i < graph.firstEntry(queue + 1); i++) {
        int move = graph.entry(i);
        if (members[move] && --waiting[graph.source(move)] == 0) {
          order[sorted++] = graph.source(move);
        }
      }
    }
    if (sorted < order.length) {
      throw new IllegalStateException("The moves in use form a cycle");
    }
  }
}
