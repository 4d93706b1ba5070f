package weir.toolkit;

import weir.api.Network;
import weir.api.Slot;

/** Chooses each node's VNF for a round. */
final class Placement {
  private final Layout layout;
  private final Network network;
  private final Round round;

  /** By node, then by VNF. */
  private final boolean[] allowed;

  private final boolean[] costly;

  Placement(Layout layout, Round round) {
    this.layout = layout;
    this.round = round;
    network = layout.network;
    allowed = new boolean[network.nodes() * network.vnfs()];
    costly = new boolean[network.nodes()];
    for (int node = 0; node < network.nodes(); node++) {
      costly[node] = network.installSlots(node) > 0 || network.installFee(node) > 0;
      for (int vnf = 0; vnf < network.vnfs(); vnf++) {
        allowed[node * network.vnfs() + vnf] = network.mayRun(node, vnf);
      }
    }
  }

  void place(int fromNode, int toNode) {
    Slot slot = round.slot();
    boolean due = slot.number() % round.rules.period == 0;
    for (int node = fromNode; node < toNode; node++) {
      if (round.virtual) {
        round.ready[node] = heaviest(node, Network.NONE);
      } else if (slot.installing(node) > 0) {
        round.ready[node] = Network.NONE;
      } else {
        round.ready[node] =
            due && slot.processorCapacity(node) > 0 ? replace(slot, node) : slot.vnf(node);
      }
    }
  }

  private int replace(Slot slot, int node) {
    int installed = slot.vnf(node);
    int wanted = heaviest(node, installed);
    if (costly[node] && (wanted == installed || !paysOff(slot, node, installed, wanted))) {
      return installed;
    }
    round.decision().install(node, wanted);
    return costly[node] && network.installSlots(node) > 0 ? Network.NONE : wanted;
  }

  /** The allowed VNF of the processing move with the highest weight, if any has weight. */
  private int heaviest(int node, int otherwise) {
    int best = otherwise;
    double most = Round.LEAST_WEIGHT;
    for (int stage = 0; stage < layout.perWork.length; stage++) {
      int vnf = network.vnfOf(stage);
      double weight = layout.processingWeight(round.values, node, stage);
      if (weight > most && vnf != Network.NONE && allowed[node * network.vnfs() + vnf]) {
        most = weight;
        best = vnf;
      }
    }
    return best;
  }

  /**
   * Whether the new VNF gains more by the next placement than the old, idle slots and fee counted.
   */
  private boolean paysOff(Slot slot, int node, int installed, int wanted) {
    double idle = network.installSlots(node);
    double working = Math.max(1, round.rules.period - idle);
    return gain(slot, node, wanted) * working - network.installFee(node)
        > gain(slot, node, installed) * (working + idle);
  }

  private double gain(Slot slot, int node, int vnf) {
    double most = 0;
    for (int stage : layout.stagesOf(vnf)) {
      most = Math.max(most, layout.processingWeight(round.values, node, stage));
    }
    return Round.gain(most, round.processorPrice(node), slot.processorCapacity(node));
  }
}
