package weir.engine.bound.flow;

import java.util.Arrays;
import weir.engine.bound.supply.Window;
import weir.model.input.Heap;
import weir.model.scenario.ScenarioModel;
import weir.model.summary.Footprint;

/**
 * The relaxed problem's network: queues, and <b>moves</b> between them, each of which puts a load
 * per service on one resource. Complete services reach the <b>sink</b>, which follows the queues.
 */
public final class FlowGraph {
  private final Window window;
  private final Layers layers;
  private final int sink;
  private final int[] sources;
  private final int[] targets;
  private final int[] resources;
  private final double[] loads;
  private final int[] firstMoves;
  private final int[] firstEntries;
  private final int[] entries;
  private final double[] arrivals;

  public FlowGraph(Window window) throws InterruptedException {
    this.window = window;
    ScenarioModel scenario = window.scenario();
    Heap.require(Footprint.of(scenario).bound(), () -> scenario.name() + ": a bound of this size");
    layers = new Layers(scenario);
    sink = layers.queues();
    Moves moves = new Moves(window, layers);
    sources = moves.sources.build().toArray();
    targets = moves.targets.build().toArray();
    resources = moves.resources.build().toArray();
    loads = moves.loads.build().toArray();
    firstMoves = offsets(sources);
    firstEntries = offsets(targets);
    entries = new int[moves()];
    int[] next = firstEntries.clone();
    for (int move = 0; move < moves(); move++) {
      entries[next[targets[move]]++] = move;
    }
    arrivals = new double[sink];
    for (int service = 0; service < scenario.services().size(); service++) {
      for (int vm = 0; vm < scenario.vms().size(); vm++) {
        arrivals[layers.queue(service, 0, vm, false)] += window.arrivals(service, vm);
      }
    }
  }

  public Window window() {
    return window;
  }

  public Layers layers() {
    return layers;
  }

  /** The sink's number, which is also the number of queues. */
  public int sink() {
    return sink;
  }

  public int moves() {
    return sources.length;
  }

  public int source(int move) {
    return sources[move];
  }

  public int target(int move) {
    return targets[move];
  }

  public int resource(int move) {
    return resources[move];
  }

  /** The load that one service puts on the move's resource; 0 on a free link. */
  public double load(int move) {
    return loads[move];
  }

  /** The services that arrive at a queue per slot. */
  public double arrivals(int queue) {
    return arrivals[queue];
  }

  public double totalArrivals() {
    return Arrays.stream(arrivals).sum();
  }

  /** The sum over the queues of arrivals per slot times multiplier. */
  public double worthOfArrivals(double[] multipliers) {
    double sum = 0;
    for (int queue = 0; queue < sink; queue++) {
      sum += arrivals[queue] > 0 ? arrivals[queue] * multipliers[queue] : 0;
    }
    return sum;
  }

  /** The load on each resource, given the services per slot on each move. */
  public double[] loadsOf(double[] flows) {
    double[] sums = new double[window.resources()];
    for (int move = 0; move < moves(); move++) {
      sums[resources[move]] += loads[move] * flows[move];
    }
    return sums;
  }

  /** For each resource, the mean load of one service over its moves; 1 if it has none. */
  public double[] typicalLoads() {
    double[] sums = new double[window.resources()];
    int[] counts = new int[sums.length];
    for (int move = 0; move < moves(); move++) {
      sums[resources[move]] += loads[move];
      counts[resources[move]] += loads[move] > 0 ? 1 : 0;
    }
    Arrays.setAll(sums, resource -> counts[resource] > 0 ? sums[resource] / counts[resource] : 1);
    return sums;
  }

  /** The first of the moves that leave a queue, which are consecutive. */
  int firstMove(int queue) {
    return firstMoves[queue];
  }

  /** The first of the entries that list the moves into a queue. */
  int firstEntry(int queue) {
    return firstEntries[queue];
  }

  int entry(int index) {
    return entries[index];
  }

  private int[] offsets(int[] queues) {
    int[] offsets = new int[sink + 2];
    for (int queue : queues) {
      offsets[queue + 1]++;
    }
    for (int queue = 0; queue <= sink; queue++) {
      offsets[queue + 1] += offsets[queue];
    }
    return offsets;
  }
}
