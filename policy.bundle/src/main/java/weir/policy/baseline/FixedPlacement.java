package weir.policy.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import weir.api.Network;
import weir.api.Slot;

/** The one placement that {@link NearestPolicy} makes. */
final class FixedPlacement {
  private final Network network;
  private final int[] vnfs;

  private FixedPlacement(Network network, int[] vnfs) {
    this.network = network;
    this.vnfs = vnfs;
  }

  /**
   * Each node's VNF. At the start of a run that is the scenario's. Later, what another policy left
   * behind was never meant to last, so the VNFs are dealt out in turn. Either way, a VNF that a
   * connected part of the network lacks replaces one that the part can spare.
   */
  static int[] of(Network network, Slot slot) {
    int[] vnfs = new int[network.nodes()];
    Arrays.setAll(vnfs, node -> slot.number() == 0 ? slot.vnf(node) : dealt(network, node));
    FixedPlacement placement = new FixedPlacement(network, vnfs);
    boolean[] seen = new boolean[vnfs.length];
    for (int node = 0; node < vnfs.length; node++) {
      if (!seen[node]) {
        placement.complete(placement.partAround(node, seen));
      }
    }
    return vnfs;
  }

  private static int dealt(Network network, int node) {
    return IntStream.range(node, node + network.vnfs())
        .map(turn -> turn % network.vnfs())
        .filter(vnf -> network.mayRun(node, vnf))
        .findFirst()
        .orElse(Network.NONE);
  }

  private List<Integer> partAround(int start, boolean[] seen) {
    List<Integer> part = new ArrayList<>(List.of(start));
    seen[start] = true;
    for (int next = 0; next < part.size(); next++) {
      int node = part.get(next);
      for (int link = network.firstLink(node); link < network.firstLink(node + 1); link++) {
        if (!seen[network.to(link)]) {
          seen[network.to(link)] = true;
          part.add(network.to(link));
        }
      }
    }
    return part;
  }

  private void complete(List<Integer> part) {
    for (int vnf = 0; vnf < network.vnfs(); vnf++) {
      if (copies(part, vnf) == 0) {
        host(part, vnf, new HashSet<>());
      }
    }
  }

  /** Finds a VNF a node; failing a spare one, it takes one whose own VNF can move elsewhere. */
  private boolean host(List<Integer> part, int vnf, Set<Integer> tried) {
    List<Integer> able = part.stream().filter(node -> network.mayRun(node, vnf)).toList();
    for (int node : able) {
      if (!tried.contains(node) && (vnfs[node] == Network.NONE || copies(part, vnfs[node]) > 1)) {
        vnfs[node] = vnf;
        return true;
      }
    }
    for (int node : able) {
      if (tried.add(node) && host(part, vnfs[node], tried)) {
        vnfs[node] = vnf;
        return true;
      }
    }
    return false;
  }

  private long copies(List<Integer> part, int vnf) {
    return part.stream().filter(node -> vnfs[node] == vnf).count();
  }
}
