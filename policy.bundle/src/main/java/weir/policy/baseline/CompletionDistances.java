package weir.policy.baseline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weir.api.Network;

/** The fewest slots in which a service can get from each queue to completion. */
final class CompletionDistances {
  /** Says where a VNF can be had. */
  @FunctionalInterface
  interface Hosts {
    boolean runs(int node, int vnf);
  }

  private record Reached(int queue, double slots) {}

  private final Network network;
  private final int[][] linksInto;

  CompletionDistances(Network network) {
    this.network = network;
    Map<Integer, List<Integer>> byEnd =
        IntStream.range(0, network.links()).boxed().collect(Collectors.groupingBy(network::to));
    linksInto = new int[network.nodes()][];
    Arrays.setAll(
        linksInto,
        node -> byEnd.getOrDefault(node, List.of()).stream().mapToInt(link -> link).toArray());
  }

  /**
   * By queue; infinite where there is no path. This is Dijkstra's search, from the end backwards.
   */
  double[] slotsLeft(Hosts hosts, IntPredicate linkIsUp) {
    double[] slots = new double[network.queues()];
    Arrays.fill(slots, Double.POSITIVE_INFINITY);
    PriorityQueue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::slots));
    for (int node = 0; node < network.nodes(); node++) {
      for (int stage = 0; stage < network.stages(); stage++) {
        if (processes(hosts, node, stage) && network.afterProcessing(node, stage) == Network.DONE) {
          open.add(new Reached(network.inputQueue(node, stage), 1));
        }
        for (int link : linksInto[node]) {
          if (linkIsUp.test(link) && network.afterLink(link, stage) == Network.DONE) {
            crossBackwards(link, stage, 0, open);
          }
        }
      }
    }
    while (!open.isEmpty()) {
      Reached next = open.remove();
      if (next.slots() < slots[next.queue()]) {
        slots[next.queue()] = next.slots();
        stepBackwards(next, hosts, linkIsUp, open);
      }
    }
    return slots;
  }

  private void stepBackwards(
      Reached from, Hosts hosts, IntPredicate linkIsUp, PriorityQueue<Reached> open) {
    int node = network.nodeOf(from.queue());
    int stage = network.stageOf(from.queue());
    if (!network.isOutput(from.queue())) {
      for (int link : linksInto[node]) {
        if (linkIsUp.test(link)) {
          crossBackwards(link, stage, from.slots(), open);
        }
      }
    } else if (processes(hosts, node, stage - 1)) {
      open.add(new Reached(network.inputQueue(node, stage - 1), from.slots() + 1));
    }
  }

  private void crossBackwards(int link, int stage, double after, PriorityQueue<Reached> open) {
    double slots = after + 1 + network.latency(link);
    open.add(new Reached(network.inputQueue(network.from(link), stage), slots));
    int output = network.outputQueue(network.from(link), stage);
    if (output != Network.NONE) {
      open.add(new Reached(output, slots));
    }
  }

  private boolean processes(Hosts hosts, int node, int stage) {
    return network.vnfOf(stage) != Network.NONE && hosts.runs(node, network.vnfOf(stage));
  }
}
