package weir.toolkit;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.api.Decision;
import weir.api.Network;
import weir.api.Slot;
import weir.api.VmTask;

/** A decision that moves nothing, and adds up by how much each queue would grow. */
final class Rehearsal implements Decision {
  private final Network network;
  private final VmTask opening = (lane, fromVm, toVm) -> open(fromVm, toVm);

  /** What each node sends, from its first link's index on. Targets are at other threads' VMs. */
  private final int[] target;

  private final double[] sent;
  private final int[] end;
  private double[] growth = {};
  private @Nullable Slot slot;

  Rehearsal(Network network) {
    this.network = network;
    target = new int[network.links()];
    sent = new double[network.links()];
    end = new int[network.nodes()];
  }

  void begin(Slot current, double[] into) {
    slot = current;
    growth = into;
    current.forAllVms(opening);
  }

  private void open(int fromVm, int toVm) {
    Slot current = Objects.requireNonNull(slot);
    int fromNode = network.firstNode(fromVm);
    int toNode = network.firstNode(toVm);
    Arrays.fill(growth, network.firstQueue(fromNode), network.firstQueue(toNode), 0);
    for (int node = fromNode; node < toNode; node++) {
      end[node] = network.firstLink(node);
      for (int service = 0; service < network.services(); service++) {
        growth[network.inputQueue(node, network.firstStage(service))] =
            current.arrivals(node, service);
      }
    }
  }

  @Override
  public void install(int node, int vnf) {}

  @Override
  public void process(int node, int stage, double amount) {
    growth[network.inputQueue(node, stage)] -= amount;
    int next = network.afterProcessing(node, stage);
    if (next != Network.DONE) {
      growth[next] += amount;
    }
  }

  @Override
  public void send(int link, int queue, double amount) {
    growth[queue] -= amount;
    int next = network.afterLink(link, network.stageOf(queue));
    if (next != Network.DONE) {
      int index = end[network.from(link)]++;
      target[index] = next;
      sent[index] = amount;
    }
  }

  void end() {
    for (int node = 0; node < end.length; node++) {
      for (int index = network.firstLink(node); index < end[node]; index++) {
        growth[target[index]] += sent[index];
      }
    }
  }
}
