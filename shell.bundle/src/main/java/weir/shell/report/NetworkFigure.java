package weir.shell.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.model.text.Numbers;
import weir.report.Figure;
import weir.sim.RunDetail;

/** The networks of runs, as many as a browser draws with ease. */
final class NetworkFigure {
  private static final int MOST_LINKS = 10_000;
  private static final int MOST_IN_ALL = 30_000;

  private final Map<String, NetworkMap> maps = new LinkedHashMap<>();
  private int size;
  private final Set<String> leftOut = new HashSet<>();
  private boolean thinned;

  void add(String label, RunDetail run) {
    if (maps.containsKey(label)) {
      return;
    }
    if (size >= MOST_IN_ALL) {
      leftOut.add(label);
      return;
    }
    NetworkMap map = NetworkMap.of(run);
    if (map.links().size() > MOST_LINKS) {
      map = map.busiest(MOST_LINKS);
      thinned = true;
    }
    size += map.size();
    maps.put(label, map);
  }

  /** The figure, with a last sentence for its caption. */
  Figure figure(String scope) {
    boolean placed =
        maps.values().stream()
            .flatMap(map -> map.vms().stream())
            .anyMatch(vm -> !Double.isNaN(vm.x()));
    String caption =
        "What each VM runs, and what is down, is a snapshot of the end. Loads and utilisations are"
            + " means over the measured slots. Each half of a line shows the direction that leaves"
            + " the VM at its end."
            + (placed
                ? " VMs stand on their coordinates if at least half have any, and are moved apart"
                    + " where they would overlap."
                : "")
            + (thinned
                ? " Only "
                    + Numbers.count(MOST_LINKS)
                    + " links are drawn: those down, and the busiest."
                : "")
            + (!leftOut.isEmpty()
                ? " For size, this leaves out " + Numbers.count(leftOut.size(), "run") + "."
                : "");
    // A VNF looks the same in every view.
    List<String> vnfs =
        maps.values().stream().flatMap(map -> map.vnfs().stream()).distinct().sorted().toList();
    List<Figure.View> views = new ArrayList<>();
    maps.forEach(
        (label, map) ->
            views.add(new Figure.View(label, new NetworkMap(vnfs, map.vms(), map.links()))));
    return new Figure("network", "Placement and load", (caption + " " + scope).strip(), views);
  }
}
