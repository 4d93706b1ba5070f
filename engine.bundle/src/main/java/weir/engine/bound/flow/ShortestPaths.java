package weir.engine.bound.flow;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import weir.api.Network;

/** The shortest path from each queue to the sink, at a toll per unit of load on each resource. */
public final class ShortestPaths {
  private record Reached(double cost, int queue) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return cost == other.cost
          ? Integer.compare(queue, other.queue)
          : Double.compare(cost, other.cost);
    }
  }

  private final double[] costs;
  private final int[] firstMoves;

  /** Runs Dijkstra's algorithm backwards from the sink. No toll may be negative. */
  public ShortestPaths(FlowGraph graph, double[] tolls) {
    costs = new double[graph.sink() + 1];
    firstMoves = new int[graph.sink()];
    Arrays.fill(costs, 0, graph.sink(), Double.POSITIVE_INFINITY);
    Arrays.fill(firstMoves, Network.NONE);
    PriorityQueue<Reached> open = new PriorityQueue<>(List.of(new Reached(0, graph.sink())));
    for (Reached next = open.poll(); next != null; next = open.poll()) {
      if (next.cost > costs[next.queue]) {
        continue;
      }
      for (int i = graph.firstEntry(next.queue); i < graph.firstEntry(next.queue + 1); i++) {
        int move = graph.entry(i);
        int source = graph.source(move);
        double cost = next.cost + graph.load(move) * tolls[graph.resource(move)];
        if (cost < costs[source]) {
          costs[source] = cost;
          firstMoves[source] = move;
          open.add(new Reached(cost, source));
        }
      }
    }
  }

  /** What one service pays from each queue, and from the sink; infinite where there is no path. */
  public double[] costs() {
    return costs;
  }

  /** Whether a service in a queue can be completed at all. */
  public boolean canFinish(int queue) {
    return firstMoves[queue] != Network.NONE;
  }

  int firstMove(int queue) {
    return firstMoves[queue];
  }
}
