package weir.shell.report.figure;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.engine.experiment.result.RunDetail;

/**
 * A network with its placement and loads.
 *
 * @param vnfs all that the VMs run, in the order of their styles
 * @param links for each pair of neighbours, the direction with the larger load
 */
public record NetworkMap(List<String> vnfs, List<Site> vms, List<RunDetail.LinkUse> links)
    implements Drawing {

  /** A VM. Its coordinates are NaN where the scenario gives none. */
  public record Site(
      String name, double x, double y, List<String> vnfs, boolean down, double utilisation) {}

  public static NetworkMap of(RunDetail run) {
    List<Site> vms = run.vms().stream().map(NetworkMap::site).toList();
    List<String> vnfs = vms.stream().flatMap(vm -> vm.vnfs.stream()).distinct().sorted().toList();
    Map<List<Integer>, RunDetail.LinkUse> pairs = new LinkedHashMap<>();
    for (RunDetail.LinkUse link : run.links()) {
      pairs.merge(
          List.of(Math.min(link.from(), link.to()), Math.max(link.from(), link.to())),
          link,
          (one, other) -> other.load() > one.load() ? other : one);
    }
    return new NetworkMap(vnfs, vms, List.copyOf(pairs.values()));
  }

  /** How many things there are to draw. */
  public int size() {
    return vms.size() + links.size();
  }

  /** The same with at most so many links: those with the largest loads. */
  public NetworkMap busiest(int count) {
    Comparator<RunDetail.LinkUse> byLoad = Comparator.comparingDouble(link -> -link.load());
    return new NetworkMap(vnfs, vms, links.stream().sorted(byLoad).limit(count).toList());
  }

  private static Site site(RunDetail.VmUse vm) {
    String name = vm.label().isBlank() ? vm.name() : vm.label();
    return new Site(name, vm.x(), vm.y(), vm.vnfs(), vm.down(), vm.utilisation());
  }
}
