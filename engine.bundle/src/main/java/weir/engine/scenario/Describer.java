package weir.engine.scenario;

import com.google.gson.JsonPrimitive;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import weir.model.document.LoadedScenario;
import weir.model.scenario.Event;
import weir.model.scenario.Event.Part;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Settings;
import weir.model.scenario.Vm;
import weir.model.summary.TopologySummary;
import weir.model.summary.TraceSummary;
import weir.sim.Description;
import weir.sim.Description.LinkInfo;
import weir.sim.Description.ServiceInfo;
import weir.sim.Description.StageInfo;
import weir.sim.Description.TraceInfo;
import weir.sim.Description.VmInfo;

/** Puts a loaded scenario into the public {@link Description}. */
final class Describer {
  private final LoadedScenario loaded;
  private final ScenarioModel scenario;
  private final Settings settings;

  Describer(LoadedScenario loaded) {
    this.loaded = loaded;
    scenario = loaded.scenario();
    settings = new Settings(scenario);
  }

  Description describe() {
    TopologySummary topology = loaded.topology();
    return new Description(
        scenario.name(),
        loaded.document().json().get("description") instanceof JsonPrimitive about
            ? about.getAsString()
            : "",
        scenario.slots(),
        scenario.warmup(),
        scenario.seed(),
        topology.format(),
        topology.edgeRecords(),
        topology.mergedEdges(),
        topology.selfLoops(),
        topology.components(),
        IntStream.range(0, scenario.vms().size()).mapToObj(this::vm).toList(),
        IntStream.range(0, scenario.links().size()).mapToObj(this::link).toList(),
        scenario.vnfs(),
        scenario.services().stream().map(this::service).toList(),
        scenario.events().stream().map(Event::slot).toList(),
        loaded.traces().stream().map(Describer::trace).toList(),
        topology.notes(),
        loaded.warnings());
  }

  private VmInfo vm(int index) {
    Vm vm = scenario.vms().get(index);
    Vm.Position at = vm.position();
    return new VmInfo(
        vm.name(),
        vm.label(),
        vm.instances(),
        settings.capacity(Part.VM, index).mean(),
        vm.price().mean(),
        vm.allowed().stream().map(scenario.vnfs()::get).toList(),
        vm.installSlots(),
        vm.installFee(),
        at == null ? List.of() : List.of(at.x(), at.y()));
  }

  private LinkInfo link(int index) {
    Link link = scenario.links().get(index);
    return new LinkInfo(
        scenario.linkName(index),
        settings.capacity(Part.LINK, index).mean(),
        link.price().mean(),
        link.latency());
  }

  private ServiceInfo service(Service service) {
    return new ServiceInfo(
        service.name(),
        service.chain().stream()
            .map(it -> new StageInfo(scenario.vnfs().get(it.vnf()), it.work(), it.scale()))
            .toList(),
        service.ingress().stream().mapToDouble(ingress -> ingress.arrivals().mean()).sum(),
        service.ingress().size(),
        service.egress().stream().mapToObj(vm -> scenario.vms().get(vm).name()).findAny(),
        service.deadline());
  }

  private static TraceInfo trace(TraceSummary trace) {
    DoubleSummaryStatistics values = trace.values();
    return new TraceInfo(
        trace.key(),
        trace.file(),
        trace.format(),
        trace.columns().size(),
        trace.slots(),
        values.getMin(),
        trace.mean(),
        values.getMax(),
        trace.notes());
  }
}
