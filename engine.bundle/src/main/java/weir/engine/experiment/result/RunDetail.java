package weir.engine.experiment.result;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import weir.engine.run.RunRecord;
import weir.engine.sim.Usage;
import weir.engine.timeline.Timeline;
import weir.model.scenario.Event;
import weir.model.scenario.Link;
import weir.model.scenario.Settings;
import weir.model.scenario.Vm;
import weir.sim.CurvePoint;
import weir.sim.HistoryEntry;
import weir.sim.NodeState;

/**
 * What a report draws of one run. It stands without the scenario.
 *
 * @param curve the whole run, thinned
 * @param marks swaps, faults and events
 */
public record RunDetail(
    long seed,
    long slots,
    long warmup,
    List<CurvePoint> curve,
    List<Mark> marks,
    List<VmUse> vms,
    List<LinkUse> links) {

  /** Something that happened at the start of a slot. */
  public record Mark(long slot, HistoryEntry.Kind kind, String text) {}

  /**
   * A VM, with its mean load after the warm-up.
   *
   * @param x NaN, like y, where the scenario gives no position
   * @param vnfs what its instances run at the end
   * @param down whether it is down at the end
   */
  public record VmUse(
      String name,
      String label,
      double x,
      double y,
      List<String> vnfs,
      boolean down,
      double load,
      double utilisation) {}

  /**
   * A directed link between two places in {@code vms}, with its mean load after the warm-up.
   *
   * @param down whether it, or a VM at its ends, is down at the end. Weir 1.0 did not store that
   */
  public record LinkUse(int from, int to, double load, double utilisation, boolean down) {}

  public static RunDetail of(RunRecord run) {
    List<Mark> marks =
        run.history().stream()
            .filter(entry -> entry.kind() != HistoryEntry.Kind.START)
            .map(entry -> new Mark(entry.slot(), entry.kind(), entry.text()))
            .toList();
    return new RunDetail(
        run.seed(), run.slots(), run.warmup(), run.curve(), marks, vms(run), links(run));
  }

  private static List<VmUse> vms(RunRecord run) {
    List<VmUse> vms = new ArrayList<>();
    Iterator<NodeState> nodes = run.placement().iterator();
    for (Vm vm : run.scenario().vms()) {
      List<String> vnfs = new ArrayList<>();
      boolean down = false;
      for (int instance = 0; instance < vm.instances(); instance++) {
        NodeState node = nodes.next();
        node.vnf().ifPresent(vnfs::add);
        down |= !node.up();
      }
      Vm.Position at =
          Objects.requireNonNullElse(vm.position(), new Vm.Position(Double.NaN, Double.NaN));
      Usage.Resource use = run.usage().vms().get(vms.size());
      vms.add(
          new VmUse(
              vm.name(), vm.label(), at.x(), at.y(), vnfs, down, use.load(), use.utilisation()));
    }
    return vms;
  }

  private static List<LinkUse> links(RunRecord run) {
    List<LinkUse> links = new ArrayList<>();
    Settings settings = Timeline.of(run.scenario()).settingsAt(run.slots());
    for (Link link : run.scenario().links()) {
      Usage.Resource use = run.usage().links().get(links.size());
      boolean down = !settings.isUp(Event.Part.LINK, links.size());
      links.add(new LinkUse(link.from(), link.to(), use.load(), use.utilisation(), down));
    }
    return links;
  }
}
