package weir.shell.describe;

import com.google.gson.JsonPrimitive;
import java.util.DoubleSummaryStatistics;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.model.document.LoadedScenario;
import weir.model.scenario.Event.Part;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Settings;
import weir.model.scenario.Vm;
import weir.model.summary.TopologySummary;
import weir.model.summary.TraceSummary;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.text.Letters;

/** What {@code describe} prints for people: a few tables, of which the empty ones are left out. */
final class DescriptionText {
  private final LoadedScenario loaded;
  private final ScenarioModel scenario;
  private final Settings settings;

  DescriptionText(LoadedScenario loaded) {
    this.loaded = loaded;
    scenario = loaded.scenario();
    settings = new Settings(scenario);
  }

  /** A service's mean arrivals per slot, over the network. */
  static double rate(Service service) {
    return service.ingress().stream().mapToDouble(ingress -> ingress.arrivals().mean()).sum();
  }

  String text(boolean vms, boolean links) {
    Stream<String> traceNotes =
        loaded.traces().stream()
            .flatMap(trace -> trace.notes().stream().map(note -> trace.file() + ": " + note));
    return Stream.of(
            overview(),
            services(),
            loaded.traces().isEmpty() ? "" : traces(),
            vms ? vms() : "",
            links ? links() : "",
            lines("Note: ", Stream.concat(loaded.topology().notes().stream(), traceNotes)),
            lines("Warning: ", loaded.warnings().stream()))
        .filter(section -> !section.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  private String overview() {
    TopologySummary topology = loaded.topology();
    int vms = scenario.vms().size();
    int links = scenario.links().size();
    int instances = scenario.vms().stream().mapToInt(Vm::instances).sum();
    Table table = new Table();
    table.row("Scenario", scenario.name());
    if (loaded.document().json().get("description") instanceof JsonPrimitive description) {
      table.row("About", description.getAsString());
    }
    table.row(
        "Run",
        Numbers.count(scenario.slots(), "slot")
            + ", warm-up "
            + Numbers.count(scenario.warmup())
            + ", seed "
            + scenario.seed());
    table.row(
        "Network",
        Numbers.count(vms, "VM")
            + (instances > vms ? " with " + Numbers.count(instances, "instance") : "")
            + ", "
            + Numbers.count(links, "directed link")
            + ", "
            + Numbers.count(topology.components(), "component"));
    table.row(
        "Topology",
        topology.format()
            + ": "
            + Numbers.count(topology.edgeRecords(), "edge")
            + (topology.mergedEdges() > 0
                ? ", " + Numbers.count(topology.mergedEdges()) + " merged as parallel or reverse"
                : "")
            + (topology.selfLoops() > 0
                ? ", " + Numbers.count(topology.selfLoops(), "self loop") + " dropped"
                : ""));
    table.row("VMs", resources(Part.VM, vms));
    if (links > 0) {
      boolean slow = scenario.links().stream().anyMatch(link -> link.latency() > 0);
      table.row(
          "Links",
          resources(Part.LINK, links)
              + (slow
                  ? ", latency "
                      + range(scenario.links().stream().mapToDouble(Link::latency))
                      + " slots"
                  : ""));
    }
    if (scenario.vms().stream().anyMatch(vm -> vm.installSlots() > 0 || vm.installFee() > 0)) {
      table.row(
          "Installation",
          range(scenario.vms().stream().mapToDouble(Vm::installSlots))
              + " slots, fee "
              + range(scenario.vms().stream().mapToDouble(Vm::installFee)));
    }
    if (!scenario.events().isEmpty()) {
      table.row(
          "Events",
          Numbers.count(scenario.events().size(), "change")
              + ", at slot "
              + range(scenario.events().stream().mapToDouble(e -> (double) e.slot())));
    }
    return table.toString();
  }

  private String resources(Part part, int count) {
    return "capacity "
        + range(IntStream.range(0, count).mapToDouble(i -> settings.capacity(part, i).mean()))
        + ", mean price "
        + range(IntStream.range(0, count).mapToDouble(i -> settings.price(part, i).mean()));
  }

  private String services() {
    Table table = new Table("Service", "Chain", "Arrivals/slot", "Ingress", "Egress", "Deadline");
    for (Service service : scenario.services()) {
      table.row(
          service.name(),
          service.chain().stream().map(this::stage).collect(Collectors.joining(" > ")),
          Numbers.of(rate(service)),
          Numbers.count(service.ingress().size(), "VM"),
          service.egress().isPresent()
              ? scenario.vms().get(service.egress().getAsInt()).name()
              : Numbers.NONE,
          service.deadline().isPresent()
              ? Numbers.count(service.deadline().getAsInt(), "slot")
              : Numbers.NONE);
    }
    return table.toString();
  }

  private String stage(Service.Stage stage) {
    StringJoiner factors = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (stage.work() != 1) {
      factors.add("work " + brief(stage.work()));
    }
    if (stage.scale() != 1) {
      factors.add("scale " + brief(stage.scale()));
    }
    return scenario.vnfs().get(stage.vnf()) + factors;
  }

  private String traces() {
    Table table = new Table("Trace", "For", "Format", "Columns", "Slots", "Min", "Mean", "Max");
    for (TraceSummary trace : loaded.traces()) {
      DoubleSummaryStatistics values = trace.values();
      table.row(
          trace.file(),
          trace.key(),
          trace.format(),
          Numbers.count(trace.columns().size()),
          Numbers.count(trace.slots()),
          Numbers.of(values.getMin()),
          Numbers.of(trace.mean()),
          Numbers.of(values.getMax()));
    }
    return table.toString();
  }

  private String vms() {
    Table table = new Table("VM", "Label", "Instances", "Capacity", "Mean price", "Allowed");
    for (int index = 0; index < scenario.vms().size(); index++) {
      Vm vm = scenario.vms().get(index);
      table.row(
          vm.name(),
          vm.label(),
          Numbers.count(vm.instances()),
          Numbers.of(settings.capacity(Part.VM, index).mean()),
          Numbers.of(vm.price().mean()),
          vm.allowed().isEmpty()
              ? "none"
              : vm.allowed().stream().map(scenario.vnfs()::get).collect(Collectors.joining(", ")));
    }
    return table.toString();
  }

  private String links() {
    Table table = new Table("Link", "Capacity", "Mean price", "Latency (slots)");
    for (int index = 0; index < scenario.links().size(); index++) {
      Link link = scenario.links().get(index);
      table.row(
          scenario.linkName(index),
          Numbers.of(settings.capacity(Part.LINK, index).mean()),
          Numbers.of(link.price().mean()),
          Numbers.count(link.latency()));
    }
    return table.toString();
  }

  private static String lines(String start, Stream<String> texts) {
    return texts
        .distinct()
        .map(text -> start + Letters.oneLine(text))
        .collect(Collectors.joining("\n"));
  }

  private static String range(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return brief(range.getMin())
        + (range.getMax() > range.getMin() ? " to " + brief(range.getMax()) : "");
  }

  private static String brief(double value) {
    return Numbers.of(value).replaceFirst("\\.0+$|(\\.\\d*[1-9])0+$", "$1");
  }
}
