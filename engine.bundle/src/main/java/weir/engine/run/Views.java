package weir.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weir.api.Network;
import weir.engine.sim.Simulation;
import weir.engine.timeline.Timeline;
import weir.model.scenario.Event;
import weir.model.scenario.Settings;
import weir.model.scenario.Vm;
import weir.sim.NodeState;
import weir.sim.QueueState;

/** Copies of a simulation's queues and placement, with names. */
final class Views {
  private Views() {}

  static List<NodeState> placement(Simulation simulation, Timeline timeline) {
    Network network = simulation.network();
    Settings settings = timeline.settingsAt(simulation.slot());
    return IntStream.range(0, network.nodes())
        .mapToObj(
            node ->
                new NodeState(
                    network.nodeName(node),
                    label(timeline.planned().vms().get(network.vmOf(node))),
                    network.vmOf(node),
                    vnfName(network, simulation.vnf(node)),
                    simulation.installing(node),
                    settings.isUp(Event.Part.VM, network.vmOf(node)),
                    IntStream.range(network.firstQueue(node), network.firstQueue(node + 1))
                        .mapToDouble(simulation::backlog)
                        .sum()))
        .toList();
  }

  /** The queues that are not empty. */
  static List<QueueState> queues(Simulation simulation) {
    return IntStream.range(0, simulation.network().queues())
        .filter(queue -> simulation.backlog(queue) > 0)
        .mapToObj(queue -> queue(simulation, queue))
        .toList();
  }

  private static QueueState queue(Simulation simulation, int queue) {
    Network network = simulation.network();
    int node = network.nodeOf(queue);
    int stage = network.stageOf(queue);
    int service = network.serviceOf(stage);
    return new QueueState(
        network.nodeName(node),
        network.vmOf(node),
        network.serviceName(service),
        stage - network.firstStage(service),
        vnfName(network, network.vnfOf(stage)),
        network.isOutput(queue),
        simulation.held(queue),
        Math.max(0, simulation.backlog(queue) - simulation.held(queue)));
  }

  private static Optional<String> vnfName(Network network, int vnf) {
    return vnf == Network.NONE ? Optional.empty() : Optional.of(network.vnfName(vnf));
  }

  private static String label(Vm vm) {
    return vm.label().equals(vm.name()) ? "" : vm.label();
  }
}
