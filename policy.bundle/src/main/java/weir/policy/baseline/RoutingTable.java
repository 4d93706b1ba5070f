package weir.policy.baseline;

import weir.api.Network;
import weir.api.Slot;

/** The shortest paths over what is up, for the VNFs that are installed. */
final class RoutingTable {
  private final Network network;
  private final CompletionDistances distances;
  private final int[] hosted;
  private final boolean[] linkIsUp;
  private double[] slotsLeft = {};

  RoutingTable(Network network) {
    this.network = network;
    distances = new CompletionDistances(network);
    hosted = new int[network.nodes()];
    linkIsUp = new boolean[network.links()];
  }

  /** Searches anew if anything has failed or come back. */
  void update(Slot slot, int[] vnfs) {
    boolean changed = slotsLeft.length == 0;
    for (int node = 0; node < hosted.length; node++) {
      int vnf = slot.processorCapacity(node) > 0 ? vnfs[node] : Network.NONE;
      changed |= vnf != hosted[node];
      hosted[node] = vnf;
    }
    for (int link = 0; link < linkIsUp.length; link++) {
      boolean up = slot.linkCapacity(link) > 0;
      changed |= up != linkIsUp[link];
      linkIsUp[link] = up;
    }
    if (changed) {
      slotsLeft = distances.slotsLeft((node, vnf) -> hosted[node] == vnf, link -> linkIsUp[link]);
    }
  }

  /** Whether processing a stage at a node lies on a shortest path. */
  boolean processes(int node, int stage) {
    return hosted[node] != Network.NONE
        && hosted[node] == network.vnfOf(stage)
        && leadsOn(network.inputQueue(node, stage), network.afterProcessing(node, stage), 1);
  }

  /** Whether a link lies on a shortest path from a queue. */
  boolean sends(int link, int queue) {
    int target = network.afterLink(link, network.stageOf(queue));
    return linkIsUp[link] && leadsOn(queue, target, 1 + network.latency(link));
  }

  private boolean leadsOn(int queue, int target, double slots) {
    double after = target == Network.DONE ? 0 : slotsLeft[target];
    return Double.isFinite(after) && slotsLeft[queue] == after + slots;
  }
}
