package weir.toolkit;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import weir.api.Network;

/** A network copied into the arrays that the scheduler's inner loops read. */
final class Layout {
  final Network network;
  final int queuesPerNode;
  final int[] firstNode;
  final int[] firstLink;
  final int[] firstFreeLink;

  /** For each link, the first queue of the node that it leads to. */
  final int[] farQueues;

  /** The stage of each of a node's queues. */
  final int[] stageAt;

  /** For each stage, the offset of the queue that processing fills, or {@code NONE}. */
  final int[] nextOffset;

  final double[] perWork;
  final double[] perSize;

  /** The stages of each VNF, shifted by one so that {@code NONE} has none. */
  private final int[][] stagesByVnf;

  /**
   * The queues of a service's last stage at its egress. They stay empty, and stand for completion.
   */
  final int[] sinks;

  /** For each of a node's queues, the VM at which it is a sink, or {@code NONE}. */
  final int[] sinkAt;

  final int mostInstances;
  final int mostLinks;

  Layout(Network network) {
    this.network = network;
    queuesPerNode = network.firstQueue(1);
    firstNode = IntStream.rangeClosed(0, network.vms()).map(network::firstNode).toArray();
    firstLink = IntStream.rangeClosed(0, network.nodes()).map(network::firstLink).toArray();
    firstFreeLink = IntStream.range(0, network.nodes()).map(this::findFreeLinks).toArray();
    farQueues =
        IntStream.range(0, network.links()).map(l -> network.firstQueue(network.to(l))).toArray();
    stageAt = IntStream.range(0, queuesPerNode).map(network::stageOf).toArray();
    nextOffset =
        stages().map(s -> isLast(s) ? Network.NONE : network.outputQueue(0, s + 1)).toArray();
    perWork = stages().mapToDouble(stage -> 1 / network.work(stage)).toArray();
    perSize = stages().mapToDouble(stage -> 1 / network.size(stage)).toArray();
    stagesByVnf = new int[network.vnfs() + 1][0];
    for (int vnf = 0; vnf < network.vnfs(); vnf++) {
      int wanted = vnf;
      stagesByVnf[vnf + 1] = stages().filter(stage -> network.vnfOf(stage) == wanted).toArray();
    }
    sinkAt =
        Arrays.stream(stageAt)
            .map(s -> isLast(s) ? network.egress(network.serviceOf(s)) : Network.NONE)
            .toArray();
    sinks =
        IntStream.range(0, queuesPerNode)
            .filter(at -> sinkAt[at] != Network.NONE)
            .flatMap(this::sinksAt)
            .toArray();
    mostInstances = mostOverVms(vm -> firstNode[vm + 1] - firstNode[vm]);
    mostLinks = mostOverVms(vm -> firstLink[firstNode[vm + 1]] - firstLink[firstNode[vm]]);
  }

  int[] stagesOf(int vnf) {
    return stagesByVnf[vnf + 1];
  }

  /** The weight of processing a stage at a node. */
  double processingWeight(double[] values, int node, int stage) {
    int first = node * queuesPerNode;
    int next = nextOffset[stage];
    return (values[first + stage] - (next == Network.NONE ? 0 : values[first + next]))
        * perWork[stage];
  }

  private IntStream stages() {
    return IntStream.range(0, network.stages());
  }

  private boolean isLast(int stage) {
    return stage + 1 == network.firstStage(network.serviceOf(stage) + 1);
  }

  private IntStream sinksAt(int offset) {
    int vm = sinkAt[offset];
    return IntStream.range(firstNode[vm], firstNode[vm + 1])
        .map(node -> node * queuesPerNode + offset);
  }

  private int findFreeLinks(int node) {
    int link = firstLink[node + 1];
    while (link > firstLink[node] && network.isFree(link - 1)) {
      link--;
    }
    return link;
  }

  private int mostOverVms(IntUnaryOperator count) {
    return IntStream.range(0, network.vms()).map(count).max().orElse(0);
  }
}
