package weir.shell.describe;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.model.document.LoadedScenario;
import weir.model.scenario.Event.Part;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Settings;
import weir.model.scenario.Vm;
import weir.model.summary.TopologySummary;
import weir.model.summary.TraceSummary;

/** What {@code describe --json} prints. */
final class DescriptionJson {
  private DescriptionJson() {}

  static JsonObject of(LoadedScenario loaded, boolean vms, boolean links) {
    ScenarioModel scenario = loaded.scenario();
    TopologySummary topology = loaded.topology();
    JsonObject json = new JsonObject();
    json.addProperty("name", scenario.name());
    json.addProperty("vms", scenario.vms().size());
    json.addProperty("links", scenario.links().size());
    json.addProperty("components", topology.components());
    json.addProperty("instances", scenario.vms().stream().mapToInt(Vm::instances).sum());
    json.addProperty("topologyFormat", topology.format());
    json.addProperty("edgeRecords", topology.edgeRecords());
    json.addProperty("mergedEdges", topology.mergedEdges());
    json.addProperty("selfLoops", topology.selfLoops());
    json.addProperty("slots", scenario.slots());
    json.addProperty("warmup", scenario.warmup());
    json.addProperty("seed", scenario.seed());
    json.add("vnfs", texts(scenario.vnfs()));
    json.add(
        "services", array(scenario.services().stream().map(service -> service(scenario, service))));
    json.addProperty("changes", scenario.events().size());
    json.add("traces", array(loaded.traces().stream().map(DescriptionJson::trace)));
    json.add("notes", texts(topology.notes()));
    json.add("warnings", texts(loaded.warnings()));
    Settings settings = new Settings(scenario);
    if (vms) {
      json.add(
          "vmList",
          array(
              IntStream.range(0, scenario.vms().size())
                  .mapToObj(vm -> vm(scenario, settings, vm))));
    }
    if (links) {
      json.add(
          "linkList",
          array(
              IntStream.range(0, scenario.links().size())
                  .mapToObj(link -> link(scenario, settings, link))));
    }
    return json;
  }

  private static JsonObject service(ScenarioModel scenario, Service service) {
    JsonObject json = new JsonObject();
    json.addProperty("name", service.name());
    json.add(
        "chain",
        texts(service.chain().stream().map(stage -> scenario.vnfs().get(stage.vnf())).toList()));
    json.addProperty("rate", DescriptionText.rate(service));
    json.addProperty("ingressVms", service.ingress().size());
    service.egress().ifPresent(vm -> json.addProperty("egress", scenario.vms().get(vm).name()));
    service.deadline().ifPresent(slots -> json.addProperty("deadline", slots));
    return json;
  }

  private static JsonObject trace(TraceSummary trace) {
    DoubleSummaryStatistics values = trace.values();
    JsonObject json = new JsonObject();
    json.addProperty("key", trace.key());
    json.addProperty("file", trace.file());
    json.addProperty("format", trace.format());
    json.addProperty("columns", trace.columns().size());
    json.addProperty("slots", trace.slots());
    json.addProperty("min", values.getMin());
    json.addProperty("mean", trace.mean());
    json.addProperty("max", values.getMax());
    json.add("notes", texts(trace.notes()));
    return json;
  }

  private static JsonObject vm(ScenarioModel scenario, Settings settings, int index) {
    Vm vm = scenario.vms().get(index);
    JsonObject json = resource(vm.name(), settings, Part.VM, index);
    json.addProperty("label", vm.label());
    json.addProperty("instances", vm.instances());
    json.add("allowed", texts(vm.allowed().stream().map(scenario.vnfs()::get).toList()));
    Vm.Position at = vm.position();
    if (at != null) {
      json.add("position", array(Stream.of(at.x(), at.y()).map(JsonPrimitive::new)));
    }
    return json;
  }

  private static JsonObject link(ScenarioModel scenario, Settings settings, int index) {
    JsonObject json = resource(scenario.linkName(index), settings, Part.LINK, index);
    json.addProperty("latency", scenario.links().get(index).latency());
    return json;
  }

  private static JsonObject resource(String name, Settings settings, Part part, int index) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("capacity", settings.capacity(part, index).mean());
    json.addProperty("price", settings.price(part, index).mean());
    return json;
  }

  private static JsonArray texts(List<String> texts) {
    return array(texts.stream().map(JsonPrimitive::new));
  }

  private static JsonArray array(Stream<? extends JsonElement> items) {
    JsonArray array = new JsonArray();
    items.forEach(array::add);
    return array;
  }
}
