package weir.engine.sim;

import java.util.BitSet;
import java.util.List;
import weir.api.Network;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Vm;

/** A scenario compiled into a graph of queues. A scenario's link is the wire of the same number. */
public final class QueueGraph implements Network {
  final Stages stages;
  final Wiring wiring;
  final int queuesPerNode;
  private final ScenarioModel scenario;
  private final BitSet allowed = new BitSet();
  private final int vnfs;

  public QueueGraph(ScenarioModel scenario) {
    this.scenario = scenario;
    stages = new Stages(scenario.services());
    wiring = new Wiring(scenario.vms(), scenario.links());
    queuesPerNode = stages.atOffset.length;
    vnfs = scenario.vnfs().size();
    for (int vm = 0; vm < scenario.vms().size(); vm++) {
      for (int vnf : scenario.vms().get(vm).allowed()) {
        allowed.set(vm * vnfs + vnf);
      }
    }
  }

  /** The VNF that a node starts with: the scenario's, or the first allowed from node mod K on. */
  int initialVnf(int node) {
    List<Integer> given = vm(node).initial();
    if (!given.isEmpty()) {
      return given.get((node - firstNode(vmOf(node))) % given.size());
    }
    for (int step = 0; step < vnfs; step++) {
      if (mayRun(node, (node + step) % vnfs)) {
        return (node + step) % vnfs;
      }
    }
    return NONE;
  }

  @Override
  public int vms() {
    return wiring.firstNode.length - 1;
  }

  @Override
  public int nodes() {
    return wiring.vmOf.length;
  }

  @Override
  public int links() {
    return wiring.from.length;
  }

  @Override
  public int wires() {
    return wiring.wireLatency.length;
  }

  @Override
  public int vnfs() {
    return vnfs;
  }

  @Override
  public int services() {
    return stages.first.length - 1;
  }

  @Override
  public int stages() {
    return stages.count;
  }

  @Override
  public int queues() {
    return nodes() * queuesPerNode;
  }

  @Override
  public int firstNode(int vm) {
    return wiring.firstNode[vm];
  }

  @Override
  public int vmOf(int node) {
    return wiring.vmOf[node];
  }

  @Override
  public int firstLink(int node) {
    return wiring.firstLink[node];
  }

  @Override
  public int from(int link) {
    return wiring.from[link];
  }

  @Override
  public int to(int link) {
    return wiring.to[link];
  }

  @Override
  public int wire(int link) {
    return wiring.wire(link);
  }

  @Override
  public boolean isFree(int link) {
    return wiring.wire(link) >= wiring.realWires;
  }

  @Override
  public int latency(int link) {
    return wiring.wireLatency[wiring.wire(link)];
  }

  @Override
  public int firstStage(int service) {
    return stages.first[service];
  }

  @Override
  public int serviceOf(int stage) {
    return stages.service[stage];
  }

  @Override
  public int vnfOf(int stage) {
    return stages.vnf[stage];
  }

  @Override
  public double work(int stage) {
    return stages.work[stage];
  }

  @Override
  public double size(int stage) {
    return stages.size[stage];
  }

  @Override
  public int egress(int service) {
    return stages.completedAt[stages.first[service + 1] - 1];
  }

  @Override
  public int deadline(int service) {
    return scenario.services().get(service).deadline().orElse(NONE);
  }

  @Override
  public int firstQueue(int node) {
    return node * queuesPerNode;
  }

  @Override
  public int inputQueue(int node, int stage) {
    return node * queuesPerNode + stage;
  }

  @Override
  public int outputQueue(int node, int stage) {
    int offset = stages.outputOffset[stage];
    return offset == NONE ? NONE : node * queuesPerNode + offset;
  }

  @Override
  public int nodeOf(int queue) {
    return queue / queuesPerNode;
  }

  @Override
  public int stageOf(int queue) {
    return stages.atOffset[queue % queuesPerNode];
  }

  @Override
  public boolean isOutput(int queue) {
    return queue % queuesPerNode >= stages.count;
  }

  @Override
  public int afterProcessing(int node, int stage) {
    int next = stage + 1;
    if (next == stages.first[stages.service[stage] + 1] || isComplete(node, next)) {
      return DONE;
    }
    return node * queuesPerNode + stages.outputOffset[next];
  }

  @Override
  public int afterLink(int link, int stage) {
    int node = wiring.to[link];
    return isComplete(node, stage) ? DONE : inputQueue(node, stage);
  }

  private boolean isComplete(int node, int stage) {
    int egress = stages.completedAt[stage];
    return egress != NONE && egress == wiring.vmOf[node];
  }

  @Override
  public boolean mayRun(int node, int vnf) {
    return vnf >= 0 && vnf < vnfs && allowed.get(vmOf(node) * vnfs + vnf);
  }

  @Override
  public int installSlots(int node) {
    return vm(node).installSlots();
  }

  @Override
  public double installFee(int node) {
    return vm(node).installFee();
  }

  @Override
  public String nodeName(int node) {
    Vm vm = vm(node);
    return vm.instances() == 1 ? vm.name() : vm.name() + "#" + (node - firstNode(vmOf(node)));
  }

  @Override
  public String vnfName(int vnf) {
    return scenario.vnfs().get(vnf);
  }

  @Override
  public String serviceName(int service) {
    return scenario.services().get(service).name();
  }

  private Vm vm(int node) {
    return scenario.vms().get(vmOf(node));
  }
}
