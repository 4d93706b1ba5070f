package weir.engine.sim;

import java.util.List;
import weir.model.scenario.Link;
import weir.model.scenario.Vm;

/**
 * The VMs' instances and the links between them. A scenario's link is the wire with the same
 * number; the free links' wires come after those.
 */
final class Wiring {
  final int[] firstNode;
  final int[] vmOf;
  final int[] firstLink;
  final int[] from;
  final int[] to;
  final int realWires;
  final int[] wireLatency;
  private final int[] wire;
  private final boolean singleInstances;

  Wiring(List<Vm> vms, List<Link> links) {
    firstNode = new int[vms.size() + 1];
    int free = 0;
    for (int vm = 0; vm < vms.size(); vm++) {
      int instances = vms.get(vm).instances();
      firstNode[vm + 1] = firstNode[vm] + instances;
      free += instances * (instances - 1);
    }
    realWires = links.size();
    wireLatency = new int[realWires + free];
    int count = free;
    for (int real = 0; real < realWires; real++) {
      Link link = links.get(real);
      wireLatency[real] = link.latency();
      count = Math.addExact(count, instances(link.from()) * instances(link.to()));
    }
    vmOf = new int[firstNode[vms.size()]];
    firstLink = new int[vmOf.length + 1];
    from = new int[count];
    to = new int[count];
    wire = new int[count];
    singleInstances = free == 0;
    connect(links);
  }

  /** Without instances a link is its own wire, which spares the inner loops a look-up. */
  int wire(int link) {
    return singleInstances ? link : wire[link];
  }

  int instances(int vm) {
    return firstNode[vm + 1] - firstNode[vm];
  }

  private void connect(List<Link> links) {
    int next = 0;
    int freeWire = realWires;
    for (int vm = 0, end = 0; vm + 1 < firstNode.length; vm++) {
      int start = end;
      while (end < realWires && links.get(end).from() == vm) {
        end++;
      }
      for (int node = firstNode[vm]; node < firstNode[vm + 1]; node++) {
        vmOf[node] = vm;
        for (int real = start; real < end; real++) {
          int far = links.get(real).to();
          for (int target = firstNode[far]; target < firstNode[far + 1]; target++) {
            join(next++, node, target, real);
          }
        }
        for (int sibling = firstNode[vm]; sibling < firstNode[vm + 1]; sibling++) {
          if (sibling != node) {
            join(next++, node, sibling, freeWire++);
          }
        }
        firstLink[node + 1] = next;
      }
    }
    if (next != from.length) {
      throw new IllegalArgumentException("a scenario's links must be sorted by source");
    }
  }

  private void join(int link, int source, int target, int carrier) {
    from[link] = source;
    to[link] = target;
    wire[link] = carrier;
  }
}
