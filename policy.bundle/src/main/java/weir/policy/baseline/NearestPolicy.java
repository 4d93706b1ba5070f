package weir.policy.baseline;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.api.Decision;
import weir.api.Memory;
import weir.api.Network;
import weir.api.Policy;
import weir.api.Slot;
import weir.api.VmTask;

/**
 * Places once, and then sends all work along the paths that complete it in the fewest slots. Each
 * resource takes as much as it can from the fullest queue that it brings closer; equally good links
 * take turns. It is not local: every VM knows at once what has failed.
 */
final class NearestPolicy implements Policy {
  private final Network network;
  private final RoutingTable routes;
  private final int[] vnfs;
  private final double[] left;
  private final boolean[] wireIsTaken;
  private final VmTask serving = (lane, fromVm, toVm) -> serve(fromVm, toVm);
  private boolean placed;
  private @Nullable Slot slot;
  private @Nullable Decision decision;

  NearestPolicy(Network network) {
    this.network = network;
    routes = new RoutingTable(network);
    vnfs = new int[network.nodes()];
    left = new double[network.queues()];
    wireIsTaken = new boolean[network.wires()];
  }

  @Override
  public void decide(Slot current, Decision made) {
    slot = current;
    decision = made;
    if (placed) {
      for (int node = 0; node < vnfs.length; node++) {
        vnfs[node] = current.vnf(node);
      }
    } else {
      place(current, made);
    }
    routes.update(current, vnfs);
    Arrays.fill(wireIsTaken, false);
    current.forAllVms(serving);
  }

  private void place(Slot current, Decision made) {
    System.arraycopy(FixedPlacement.of(network, current), 0, vnfs, 0, vnfs.length);
    for (int node = 0; node < vnfs.length; node++) {
      if (vnfs[node] != current.vnf(node)) {
        made.install(node, vnfs[node]);
      }
    }
    placed = true;
  }

  private void serve(int fromVm, int toVm) {
    Slot current = Objects.requireNonNull(slot);
    Decision made = Objects.requireNonNull(decision);
    for (int vm = fromVm; vm < toVm; vm++) {
      int firstNode = network.firstNode(vm);
      int endNode = network.firstNode(vm + 1);
      for (int queue = network.firstQueue(firstNode);
          queue < network.firstQueue(endNode);
          queue++) {
        left[queue] = current.held(queue);
      }
      for (int node = firstNode; node < endNode; node++) {
        process(current, node, made);
      }
      int firstLink = network.firstLink(firstNode);
      int links = network.firstLink(endNode) - firstLink;
      for (int turn = 0; turn < links; turn++) {
        send(current, firstLink + (int) ((current.number() + turn) % links), made);
      }
    }
  }

  private void process(Slot current, int node, Decision made) {
    int fullest = Network.NONE;
    for (int stage = 0; stage < network.stages(); stage++) {
      int queue = network.inputQueue(node, stage);
      if (isFuller(queue, fullest) && routes.processes(node, stage)) {
        fullest = queue;
      }
    }
    if (fullest != Network.NONE) {
      int stage = network.stageOf(fullest);
      made.process(
          node, stage, take(fullest, current.processorCapacity(node) / network.work(stage)));
    }
  }

  private void send(Slot current, int link, Decision made) {
    if (wireIsTaken[network.wire(link)]) {
      return;
    }
    int node = network.from(link);
    int fullest = Network.NONE;
    for (int queue = network.firstQueue(node); queue < network.firstQueue(node + 1); queue++) {
      if (isFuller(queue, fullest) && routes.sends(link, queue)) {
        fullest = queue;
      }
    }
    if (fullest != Network.NONE) {
      double most = current.linkCapacity(link) / network.size(network.stageOf(fullest));
      made.send(link, fullest, take(fullest, most));
      wireIsTaken[network.wire(link)] = true;
    }
  }

  private boolean isFuller(int queue, int than) {
    return left[queue] > (than == Network.NONE ? 0 : left[than]);
  }

  private double take(int queue, double most) {
    double amount = Math.min(left[queue], most);
    left[queue] -= amount;
    return amount;
  }

  @Override
  public void save(Memory memory) {
    memory.put("placed", placed ? 1 : 0);
  }

  @Override
  public void restore(Memory memory) {
    placed = memory.number("placed", 0) > 0;
  }

  @Override
  public boolean sharesWires() {
    return true;
  }
}
