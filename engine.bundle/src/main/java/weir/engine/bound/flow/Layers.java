package weir.engine.bound.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.api.Network;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;

/**
 * Numbers the queues of the relaxed problem. There, a VM's instances are alike, and so are services
 * that differ only in their arrivals and in the names of their VNFs: these share their queues.
 */
public final class Layers {
  /**
   * One stage of a chain, or the path from its end to its egress, at all VMs.
   *
   * @param hosts the VMs that may process it
   * @param size the load that one service puts on a link
   * @param ahead how many layers of its chain follow
   * @param egress the VM that ends its chain, or {@link Network#NONE}
   */
  record Layer(BitSet hosts, double work, double size, int ahead, int egress) {}

  private final int vms;
  private final List<Layer> layers = new ArrayList<>();
  private final int[] firstLayers;

  Layers(ScenarioModel scenario) {
    vms = scenario.vms().size();
    List<BitSet> hosts = scenario.vnfs().stream().map(vnf -> new BitSet()).toList();
    for (int vm = 0; vm < vms; vm++) {
      for (int vnf : scenario.vms().get(vm).allowed()) {
        hosts.get(vnf).set(vm);
      }
    }
    Map<List<Layer>, Integer> known = new HashMap<>();
    firstLayers = new int[scenario.services().size()];
    for (int service = 0; service < firstLayers.length; service++) {
      List<Layer> chain = chainOf(scenario.services().get(service), hosts);
      firstLayers[service] = known.computeIfAbsent(chain, unknown -> layers.size());
      if (firstLayers[service] == layers.size()) {
        layers.addAll(chain);
      }
    }
  }

  /** The queue at a VM for a position in a service's chain. */
  public int queue(int service, int position, int vm, boolean output) {
    return queueOf(firstLayers[service] + position, vm, output);
  }

  /** The number of queues. */
  int queues() {
    return 2 * layers.size() * vms;
  }

  int count() {
    return layers.size();
  }

  Layer get(int layer) {
    return layers.get(layer);
  }

  int queueOf(int layer, int vm, boolean output) {
    return (2 * layer + (output ? 1 : 0)) * vms + vm;
  }

  private static List<Layer> chainOf(Service service, List<BitSet> hosts) {
    int egress = service.egress().orElse(Network.NONE);
    int ahead = service.chain().size() + (egress == Network.NONE ? 0 : 1);
    List<Layer> chain = new ArrayList<>();
    double size = 1;
    for (Service.Stage stage : service.chain()) {
      chain.add(new Layer(hosts.get(stage.vnf()), stage.work(), size, --ahead, egress));
      size *= stage.scale();
    }
    if (egress != Network.NONE) {
      chain.add(new Layer(new BitSet(), 0, size, 0, egress));
    }
    return chain;
  }
}
