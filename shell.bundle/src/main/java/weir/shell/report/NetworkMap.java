package weir.shell.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import weir.report.Drawing;
import weir.sim.RunDetail;
import weir.sim.RunDetail.LinkUse;

/**
 * A network with its placement and loads.
 *
 * @param vnfs all that the VMs run, in the order of their styles
 * @param links one for each pair of neighbours
 */
record NetworkMap(List<String> vnfs, List<Site> vms, List<Pair> links) implements Drawing {

  /** A VM. Its coordinates are NaN where the scenario gives none. */
  record Site(
      String name, double x, double y, List<String> vnfs, boolean down, double utilisation) {}

  /** Two neighbours, and the directed links between them. */
  record Pair(int from, int to, List<LinkUse> ways) {}

  static NetworkMap of(RunDetail run) {
    List<Site> vms = run.vms().stream().map(NetworkMap::site).toList();
    List<String> vnfs = vms.stream().flatMap(vm -> vm.vnfs.stream()).distinct().sorted().toList();
    Map<List<Integer>, Pair> pairs = new LinkedHashMap<>();
    for (LinkUse link : run.links()) {
      pairs
          .computeIfAbsent(
              List.of(Math.min(link.from(), link.to()), Math.max(link.from(), link.to())),
              ends -> new Pair(link.from(), link.to(), new ArrayList<>()))
          .ways
          .add(link);
    }
    return new NetworkMap(vnfs, vms, List.copyOf(pairs.values()));
  }

  /** How many things there are to draw. */
  int size() {
    return vms.size() + links.size();
  }

  /** The same with at most so many links: those that are down, and then the most utilised. */
  NetworkMap busiest(int count) {
    Comparator<Pair> order =
        descending(link -> link.down() ? 1 : 0).thenComparing(descending(LinkUse::utilisation));
    return new NetworkMap(vnfs, vms, links.stream().sorted(order).limit(count).toList());
  }

  private static Comparator<Pair> descending(ToDoubleFunction<LinkUse> figure) {
    return Comparator.comparingDouble(
        pair -> -pair.ways.stream().mapToDouble(figure).max().orElseThrow());
  }

  private static Site site(RunDetail.VmUse vm) {
    String name = vm.label().isBlank() ? vm.name() : vm.label();
    return new Site(name, vm.x(), vm.y(), vm.vnfs(), vm.down(), vm.utilisation());
  }
}
