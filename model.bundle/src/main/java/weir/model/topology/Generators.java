package weir.model.topology;

import java.util.HashSet;
import java.util.Set;
import weir.model.scenario.Vm.Position;
import weir.model.summary.Footprint;
import weir.model.value.Randomness;

/** Regular and random networks. Each refuses a size over the limits before it builds anything. */
public final class Generators {
  /** The networks whose positions serve only to draw them. */
  static final Set<String> DRAWN = Set.of("grid", "fat-tree");

  private final String where;

  /** Makes networks whose refusals begin with {@code where}. */
  public Generators(String where) {
    this.where = where;
  }

  public Topology mesh(int vms) {
    TopologyBuilder network = numbered(vms, (long) vms * (vms - 1));
    for (int one = 0; one < vms; one++) {
      for (int other = one + 1; other < vms; other++) {
        network.join(one, other);
      }
    }
    return network.build("full mesh");
  }

  public Topology ring(int vms) {
    TopologyBuilder network = numbered(vms, 2L * vms);
    for (int vm = 1; vm < vms; vm++) {
      network.join(vm - 1, vm);
    }
    if (vms > 2) {
      network.join(vms - 1, 0);
    }
    return network.build("ring");
  }

  /** VMs are numbered row by row. */
  public Topology grid(int rows, int columns) {
    long vms = (long) rows * columns;
    TopologyBuilder network = empty(vms, 4 * vms - 2L * rows - 2L * columns);
    for (int vm = 0; vm < vms; vm++) {
      int row = vm / columns;
      network.add(Node.plain(Integer.toString(vm), new Position(vm % columns, rows - 1 - row)));
      if (vm % columns > 0) {
        network.join(vm - 1, vm);
      }
      if (row > 0) {
        network.join(vm - columns, vm);
      }
    }
    return network.build("grid");
  }

  /**
   * The fat-tree of Al-Fares, Loukissas and Vahdat (SIGCOMM 2008), from switches with an even
   * number of ports. Switches and hosts are all VMs.
   */
  public Topology fatTree(int ports) {
    int half = ports / 2;
    long hosts = (long) ports * half * half;
    TopologyBuilder network = empty(5L * half * half + hosts, 6 * hosts);
    for (int core = 0; core < half * half; core++) {
      network.add(layered("core" + core, core, half * half, 3));
    }
    for (int pod = 0; pod < ports; pod++) {
      int[] aggregation = new int[half];
      for (int i = 0; i < half; i++) {
        aggregation[i] =
            network.add(layered("agg" + pod + "-" + i, pod * half + i, ports * half, 2));
        for (int j = 0; j < half; j++) {
          network.join(aggregation[i], i * half + j);
        }
      }
      for (int i = 0; i < half; i++) {
        int rack = pod * half + i;
        int edge = network.add(layered("edge" + pod + "-" + i, rack, ports * half, 1));
        for (int j = 0; j < half; j++) {
          network.join(edge, aggregation[j]);
          String host = "host" + pod + "-" + i + "-" + j;
          network.join(edge, network.add(layered(host, rack * half + j, (int) hosts, 0)));
        }
      }
    }
    return network.build("fat-tree");
  }

  /** A random spanning tree, and random further pairs up to a mean degree (or the full mesh). */
  public Topology random(int vms, double degree, long seed) {
    long wanted = Math.min(Math.round(vms * degree / 2), (long) vms * (vms - 1) / 2);
    TopologyBuilder network = numbered(vms, 2 * wanted);
    long stream = Randomness.key(seed, 0);
    long draws = 0;
    Set<Long> pairs = new HashSet<>();
    while (pairs.size() < Math.max(wanted, vms - 1)) {
      boolean inTree = pairs.size() < vms - 1;
      int one = inTree ? pairs.size() + 1 : (int) (Randomness.unit(stream, draws++) * vms);
      int other = (int) (Randomness.unit(stream, draws++) * (inTree ? one : vms));
      if (one != other && pairs.add((long) Math.min(one, other) * vms + Math.max(one, other))) {
        network.join(one, other);
      }
    }
    return network.build("random graph");
  }

  private static Node layered(String name, int index, int count, int layer) {
    return Node.plain(name, new Position((index + 0.5) / count, layer / 5.0));
  }

  private TopologyBuilder numbered(int vms, long links) {
    TopologyBuilder network = empty(vms, links);
    for (int vm = 0; vm < vms; vm++) {
      network.add(Node.plain(Integer.toString(vm), null));
    }
    return network;
  }

  private TopologyBuilder empty(long vms, long links) {
    SizeLimit.VMS.check(vms, () -> where, TopologyBuilder.SMALLER);
    SizeLimit.LINKS.check(links, () -> where, TopologyBuilder.SMALLER);
    Footprint.of(vms, links).requireRun(false, () -> where);
    return new TopologyBuilder(where);
  }
}
