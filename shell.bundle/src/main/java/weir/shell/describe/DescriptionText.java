package weir.shell.describe;

import static weir.model.text.Numbers.count;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.text.Letters;
import weir.sim.Description;
import weir.sim.Description.LinkInfo;
import weir.sim.Description.ServiceInfo;
import weir.sim.Description.StageInfo;
import weir.sim.Description.TraceInfo;
import weir.sim.Description.VmInfo;

/** What {@code describe} prints for people: a few tables, of which the empty ones are left out. */
record DescriptionText(Description scenario) {
  String text(boolean vms, boolean links) {
    Stream<String> traceNotes =
        scenario.traces().stream()
            .flatMap(trace -> trace.notes().stream().map(note -> trace.file() + ": " + note));
    return Stream.of(
            overview(),
            services(),
            scenario.traces().isEmpty() ? "" : traces(),
            vms ? vms() : "",
            links ? links() : "",
            lines("Note: ", Stream.concat(scenario.notes().stream(), traceNotes)),
            lines("Warning: ", scenario.warnings().stream()))
        .filter(section -> !section.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  private String overview() {
    List<VmInfo> vms = scenario.vms();
    List<LinkInfo> links = scenario.links();
    Table table = new Table().row("Scenario", scenario.name());
    if (!scenario.about().isEmpty()) {
      table.row("About", scenario.about());
    }
    table.row(
        "Run",
        "%s, warm-up %s, seed %s"
            .formatted(count(scenario.slots(), "slot"), count(scenario.warmup()), scenario.seed()));
    String instances =
        scenario.instances() > vms.size() ? " with " + count(scenario.instances(), "instance") : "";
    table.row(
        "Network",
        "%s, %s, %s"
            .formatted(
                count(vms.size(), "VM") + instances,
                count(links.size(), "directed link"),
                count(scenario.components(), "component")));
    String merged =
        scenario.mergedEdges() > 0
            ? ", " + count(scenario.mergedEdges()) + " merged as parallel or reverse"
            : "";
    String loops =
        scenario.selfLoops() > 0
            ? ", " + count(scenario.selfLoops(), "self loop") + " dropped"
            : "";
    table.row(
        "Topology",
        scenario.topologyFormat() + ": " + count(scenario.edgeRecords(), "edge") + merged + loops);
    table.row("VMs", resources(vms, VmInfo::capacity, VmInfo::price));
    if (!links.isEmpty()) {
      boolean slow = links.stream().anyMatch(link -> link.latency() > 0);
      String latency = slow ? ", latency " + range(links, LinkInfo::latency) + " slots" : "";
      table.row("Links", resources(links, LinkInfo::capacity, LinkInfo::price) + latency);
    }
    if (vms.stream().anyMatch(vm -> vm.installSlots() > 0 || vm.installFee() > 0)) {
      table.row(
          "Installation",
          range(vms, VmInfo::installSlots) + " slots, fee " + range(vms, VmInfo::installFee));
    }
    List<Long> events = scenario.events();
    if (!events.isEmpty()) {
      table.row(
          "Events",
          count(events.size(), "change") + ", at slot " + range(events, Long::doubleValue));
    }
    return table.toString();
  }

  private static <T> String resources(
      List<T> all, ToDoubleFunction<T> capacity, ToDoubleFunction<T> price) {
    return "capacity " + range(all, capacity) + ", mean price " + range(all, price);
  }

  private String services() {
    Table table = new Table("Service", "Chain", "Arrivals/slot", "Ingress", "Egress", "Deadline");
    for (ServiceInfo service : scenario.services()) {
      table.row(
          service.name(),
          service.chain().stream().map(DescriptionText::stage).collect(Collectors.joining(" > ")),
          Numbers.of(service.rate()),
          count(service.ingressVms(), "VM"),
          service.egress().orElse(Numbers.NONE),
          service.deadline().isPresent()
              ? count(service.deadline().getAsInt(), "slot")
              : Numbers.NONE);
    }
    return table.toString();
  }

  private static String stage(StageInfo stage) {
    StringJoiner factors = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (stage.work() != 1) {
      factors.add("work " + brief(stage.work()));
    }
    if (stage.scale() != 1) {
      factors.add("scale " + brief(stage.scale()));
    }
    return stage.vnf() + factors;
  }

  private String traces() {
    Table table = new Table("Trace", "For", "Format", "Columns", "Slots", "Min", "Mean", "Max");
    for (TraceInfo trace : scenario.traces()) {
      table.row(
          trace.file(),
          trace.key(),
          trace.format(),
          count(trace.columns()),
          count(trace.slots()),
          Numbers.of(trace.min()),
          Numbers.of(trace.mean()),
          Numbers.of(trace.max()));
    }
    return table.toString();
  }

  private String vms() {
    Table table = new Table("VM", "Label", "Instances", "Capacity", "Mean price", "Allowed");
    for (VmInfo vm : scenario.vms()) {
      table.row(
          vm.name(),
          vm.label(),
          count(vm.instances()),
          Numbers.of(vm.capacity()),
          Numbers.of(vm.price()),
          vm.allowed().isEmpty() ? "none" : String.join(", ", vm.allowed()));
    }
    return table.toString();
  }

  private String links() {
    Table table = new Table("Link", "Capacity", "Mean price", "Latency (slots)");
    for (LinkInfo link : scenario.links()) {
      table.row(
          link.name(),
          Numbers.of(link.capacity()),
          Numbers.of(link.price()),
          count(link.latency()));
    }
    return table.toString();
  }

  private static String lines(String start, Stream<String> texts) {
    return texts
        .distinct()
        .map(text -> start + Letters.oneLine(text))
        .collect(Collectors.joining("\n"));
  }

  private static <T> String range(List<T> items, ToDoubleFunction<T> value) {
    DoubleSummaryStatistics range = items.stream().mapToDouble(value).summaryStatistics();
    return brief(range.getMin())
        + (range.getMax() > range.getMin() ? " to " + brief(range.getMax()) : "");
  }

  private static String brief(double value) {
    return Numbers.of(value).replaceFirst("\\.0+$|(\\.\\d*[1-9])0+$", "$1");
  }
}
