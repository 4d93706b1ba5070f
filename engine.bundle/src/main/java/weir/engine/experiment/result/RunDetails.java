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
import weir.sim.HistoryEntry;
import weir.sim.NodeState;
import weir.sim.RunDetail;
import weir.sim.RunDetail.LinkUse;
import weir.sim.RunDetail.Mark;
import weir.sim.RunDetail.VmUse;

/** Takes from a run what a report draws of it. */
public final class RunDetails {
  private RunDetails() {}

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
