package weir.model.document.read;

import java.util.List;
import weir.model.scenario.Link;
import weir.model.scenario.Vm;
import weir.model.topology.Heap;
import weir.model.topology.SizeLimit;

/** Holds the network of queues that a scenario stands for to the limits, before it is built. */
final class SizeCheck {
  private static final String CURE = "Use fewer VMs, instances, links or stages.";

  private final String file;
  private final long instances;
  private final long instanceLinks;
  private final long inFlight;

  SizeCheck(String file, List<Vm> vms, List<Link> links) {
    this.file = file;
    instances = vms.stream().mapToLong(Vm::instances).sum();
    SizeLimit.INSTANCES.check(instances, () -> file, CURE);
    instanceLinks =
        vms.stream().mapToLong(vm -> vm.instances() * (vm.instances() - 1L)).sum()
            + links.stream()
                .mapToLong(
                    link ->
                        (long) vms.get(link.from()).instances() * vms.get(link.to()).instances())
                .sum();
    SizeLimit.INSTANCE_LINKS.check(instanceLinks, () -> file, CURE);
    inFlight = links.stream().mapToLong(Link::latency).sum();
    SizeLimit.IN_FLIGHT.check(
        inFlight, () -> file, "Use longer slots, so that a latency is fewer of them.");
  }

  /** Checks the sizes that grow with the stages, of which an egress is one. */
  void check(long stages, long services) {
    long queues = instances * (2 * stages - services);
    SizeLimit.STAGES.check(stages, () -> file, CURE);
    SizeLimit.QUEUES.check(queues, () -> file, CURE);
    SizeLimit.MOVES.check(instanceLinks * stages, () -> file, CURE);
    // A slot of latency takes a quarter of the memory of a queue.
    Heap.require(instances, instanceLinks, queues + inFlight / 4, () -> file);
  }
}
