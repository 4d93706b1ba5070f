package weir.engine.sim;

import java.util.ArrayList;
import java.util.List;

/**
 * A range of VMs that one thread works on at a time, with its part of the current slot.
 *
 * <p>Blocks depend on the network alone, and their sums are added in order. So results have the
 * same bits on any number of threads.
 */
final class Block {
  private static final int LEAST_WORK = 2048;
  private static final int MOST_BLOCKS = 32;

  final int number;
  final int fromVm;
  final int toVm;
  final int fromNode;
  final int toNode;
  final int fromWire;
  final int toWire;

  /** The moves over links: as asked for, and after billing as made. */
  final int[] link;

  final int[] source;
  final int[] stage;
  final double[] amount;
  int sends;

  /** The sends that leave the block or spend time in flight, by their index. */
  final int[] outbound;

  int outbounds;
  double processingCost;
  double routingCost;
  double fees;
  int installs;
  double arrived;
  double completed;
  double held;
  final double[] arrivedByService;
  final double[] completedByService;

  private Block(int number, QueueGraph graph, int fromVm, int toVm, int fromWire) {
    Wiring wiring = graph.wiring;
    arrivedByService = new double[graph.services()];
    completedByService = new double[graph.services()];
    this.number = number;
    this.fromVm = fromVm;
    this.toVm = toVm;
    this.fromWire = fromWire;
    fromNode = wiring.firstNode[fromVm];
    toNode = wiring.firstNode[toVm];
    int lastWire = fromWire - 1;
    int free = 0;
    for (int l = wiring.firstLink[fromNode]; l < wiring.firstLink[toNode]; l++) {
      if (wiring.wire(l) < wiring.realWires) {
        lastWire = Math.max(lastWire, wiring.wire(l));
      } else {
        free++;
      }
    }
    toWire = lastWire + 1;
    int mostSends = toWire - fromWire + free;
    link = new int[mostSends];
    source = new int[mostSends];
    stage = new int[mostSends];
    amount = new double[mostSends];
    outbound = new int[mostSends];
  }

  /** Splits a network into blocks of about equal work. */
  static Block[] partition(QueueGraph graph) {
    long total = workBefore(graph, graph.vms());
    long parts = Math.max(1, Math.min(MOST_BLOCKS, total / LEAST_WORK));
    List<Block> blocks = new ArrayList<>();
    for (int vm = 1, fromVm = 0, fromWire = 0; vm <= graph.vms(); vm++) {
      if (vm == graph.vms() || workBefore(graph, vm) * parts >= total * (blocks.size() + 1)) {
        Block block = new Block(blocks.size(), graph, fromVm, vm, fromWire);
        blocks.add(block);
        fromVm = vm;
        fromWire = block.toWire;
      }
    }
    return blocks.toArray(Block[]::new);
  }

  private static long workBefore(QueueGraph graph, int vm) {
    int node = graph.firstNode(vm);
    return (long) graph.firstQueue(node) + graph.firstLink(node);
  }
}
