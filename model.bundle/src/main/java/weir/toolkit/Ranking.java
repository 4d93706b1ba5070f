package weir.toolkit;

import java.util.Arrays;
import java.util.stream.IntStream;
import weir.api.Network;

/**
 * For a network in which most VMs are linked: each stage's input queues, lowest multiplier first. A
 * queue's best link is then found among the first few, and not by trying all. It changes no result.
 */
final class Ranking {
  private static final int FEWEST_NODES = 24;

  /** By stage, then by rank. */
  final int[][] node;

  final double[][] multiplier;

  /** By source and target node: the link, counted from the source's first, or {@code NONE}. */
  final int[][] link;

  private final Layout layout;
  private final Round round;
  private long rankedIn;

  Ranking(Layout layout, Round round) {
    this.layout = layout;
    this.round = round;
    Network network = layout.network;
    node = new int[network.stages()][];
    Arrays.setAll(node, stage -> IntStream.range(0, network.nodes()).toArray());
    multiplier = new double[network.stages()][network.nodes()];
    link = new int[network.nodes()][network.nodes()];
    for (int from = 0; from < link.length; from++) {
      Arrays.fill(link[from], Network.NONE);
      for (int each = network.firstLink(from); each < network.firstLink(from + 1); each++) {
        link[from][network.to(each)] = each - network.firstLink(from);
      }
    }
  }

  static boolean paysOff(Network network) {
    return network.nodes() >= FEWEST_NODES
        && 2L * network.links() >= (long) network.nodes() * network.nodes();
  }

  /** Sorts, once a round. The last round's order is nearly right, which suits insertion. */
  void refresh() {
    if (rankedIn == round.count) {
      return;
    }
    rankedIn = round.count;
    for (int stage = 0; stage < node.length; stage++) {
      int[] nodes = node[stage];
      double[] sorted = multiplier[stage];
      for (int next = 0; next < nodes.length; next++) {
        int moving = nodes[next];
        double value = round.values[moving * layout.queuesPerNode + stage];
        int rank = next;
        for (; rank > 0 && sorted[rank - 1] > value; rank--) {
          sorted[rank] = sorted[rank - 1];
          nodes[rank] = nodes[rank - 1];
        }
        sorted[rank] = value;
        nodes[rank] = moving;
      }
    }
  }
}
