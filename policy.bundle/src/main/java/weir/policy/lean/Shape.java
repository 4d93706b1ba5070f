package weir.policy.lean;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import weir.api.Network;

/** A network copied into the arrays that the inner loops read. */
final class Shape {
  final Network network;
  final int stages;
  final int vnfs;

  /** The queues of each node. A queue's place among them is its offset. */
  final int width;

  final int[] firstNode;
  final int[] firstLink;
  final int[] from;
  final int[] to;

  /** All links, ordered by the VM that they leave, then by wire. */
  final int[] linksByWire;

  /** Where each wire's links start in {@link #linksByWire}, with the wires in that order. */
  final int[] wireStart;

  /** By place in {@link #linksByWire}: whether that link is the last of its wire. */
  final boolean[] endsWire;

  /** For each VM, the first of its wires in {@link #wireStart}. */
  final int[] firstWire;

  /** For each node, its VM's wires over its VM's instances. */
  final double[] wiresEach;

  /** The stage of each offset. */
  final int[] stageAt;

  /** The VNF that each offset waits for; {@link #vnfs} on the path to an egress. */
  final int[] vnfAt;

  /** For each stage, the offset that processing fills, or {@code NONE} where it completes. */
  final int[] nextOffset;

  /** For each stage, the offset of its output queue, or {@code NONE}. */
  final int[] outputAt;

  /** For each VNF, its stages. */
  final int[][] stagesOf;

  /** For each VM, the offsets that stand for completion there, since it is their egress. */
  final int[][] sinks;

  final double[] work;
  final double[] size;
  final double meanWork;
  final double meanSize;

  Shape(Network network) {
    this.network = network;
    stages = network.stages();
    vnfs = network.vnfs();
    width = network.firstQueue(1);
    firstNode = table(network.vms() + 1, network::firstNode);
    firstLink = table(network.nodes() + 1, network::firstLink);
    from = table(network.links(), network::from);
    to = table(network.links(), network::to);
    linksByWire = IntStream.range(0, network.vms()).flatMap(this::linksByWire).toArray();
    wireStart = IntStream.rangeClosed(0, network.links()).filter(this::startsWire).toArray();
    endsWire = new boolean[network.links()];
    Arrays.stream(wireStart).skip(1).forEach(next -> endsWire[next - 1] = true);
    firstWire =
        table(network.vms() + 1, vm -> Arrays.binarySearch(wireStart, firstLink[firstNode[vm]]));
    wiresEach =
        IntStream.range(0, nodes()).map(network::vmOf).mapToDouble(this::wiresEach).toArray();
    stageAt = table(width, network::stageOf);
    vnfAt = table(width, at -> Math.floorMod(network.vnfOf(stageAt[at]), vnfs + 1));
    nextOffset = table(stages, s -> isLast(s) ? Network.NONE : network.outputQueue(0, s + 1));
    outputAt = table(stages, stage -> network.outputQueue(0, stage));
    stagesOf = new int[vnfs][];
    Arrays.setAll(stagesOf, vnf -> where(stages, stage -> vnfAt[stage] == vnf));
    sinks = new int[network.vms()][];
    Arrays.setAll(sinks, vm -> where(width, at -> isSink(vm, stageAt[at])));
    work = IntStream.range(0, stages).mapToDouble(network::work).toArray();
    size = Arrays.stream(stageAt).mapToDouble(network::size).toArray();
    meanWork =
        Arrays.stream(stagesOf)
            .flatMapToInt(Arrays::stream)
            .mapToDouble(network::work)
            .average()
            .orElse(1);
    meanSize = Arrays.stream(size).average().orElse(1);
  }

  int nodes() {
    return firstLink.length - 1;
  }

  int degree(int node) {
    return firstLink[node + 1] - firstLink[node];
  }

  /** The mean of a number by node, over a node and its neighbours. */
  double meanAround(int node, double[] numbers) {
    double sum = numbers[node];
    for (int link = firstLink[node]; link < firstLink[node + 1]; link++) {
      sum += numbers[to[link]];
    }
    return sum / (degree(node) + 1);
  }

  private double wiresEach(int vm) {
    return (double) (firstWire[vm + 1] - firstWire[vm]) / (firstNode[vm + 1] - firstNode[vm]);
  }

  private IntStream linksByWire(int vm) {
    return IntStream.range(firstLink[firstNode[vm]], firstLink[firstNode[vm + 1]])
        .boxed()
        .sorted(Comparator.comparingInt(network::wire))
        .mapToInt(Integer::intValue);
  }

  private boolean startsWire(int index) {
    return index == 0
        || index == linksByWire.length
        || network.wire(linksByWire[index]) != network.wire(linksByWire[index - 1]);
  }

  private boolean isLast(int stage) {
    return stage + 1 == network.firstStage(network.serviceOf(stage) + 1);
  }

  private boolean isSink(int vm, int stage) {
    return isLast(stage) && network.egress(network.serviceOf(stage)) == vm;
  }

  private static int[] table(int length, IntUnaryOperator entry) {
    return IntStream.range(0, length).map(entry).toArray();
  }

  private static int[] where(int length, IntPredicate test) {
    return IntStream.range(0, length).filter(test).toArray();
  }
}
