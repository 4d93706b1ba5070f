package weir.model.document.read;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import weir.api.BadInputException.Code;
import weir.model.document.json.KeyAdvice;
import weir.model.document.json.Read;
import weir.model.document.json.ScenarioKeys;
import weir.model.input.JsonAt;
import weir.model.plugin.ScenarioPlugins;
import weir.model.scenario.Event;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Vm;
import weir.model.summary.Footprint;
import weir.model.summary.TopologySummary;
import weir.model.topology.Measures;
import weir.model.topology.NameIndex;
import weir.model.topology.Topology;

/** Reads a whole scenario, whose missing settings have been filled in. */
public final class ScenarioReader {
  private final JsonAt root;
  private final long slots;
  private final Sources sources;
  private final Topology topology;

  /** Reads the topology, where {@code locate} finds a file by the path that the scenario gives. */
  public ScenarioReader(JsonAt root, Function<String, Path> locate, ScenarioPlugins plugins) {
    this.root = root;
    JsonAt format = root.get("format");
    if (format.whole(1, Integer.MAX_VALUE) > 1) {
      throw Read.refuse(
          Code.UNSUPPORTED,
          format,
          "this Weir reads scenarios of format 1. Use a later version of Weir.");
    }
    KeyAdvice.allowOnly(root, ScenarioKeys.SCENARIO);
    if (root.has("description") && !root.get("description").isText()) {
      throw root.get("description").expected("a text in double quotes");
    }
    slots = root.get("slots").whole(1, Read.LAST_SLOT);
    sources = new Sources(locate, slots, plugins);
    JsonAt shape = root.get("topology");
    topology = shape.blamedFor(() -> TopologyReader.read(shape, sources));
    sources.know(topology.nodes());
  }

  /** Reads the rest. The scenario gets the given name unless it has one of its own. */
  public ScenarioModel read(String name) {
    long seed = root.get("seed").whole(Long.MIN_VALUE, Long.MAX_VALUE);
    long warmup = root.find("warmup").map(this::warmup).orElse(slots / 2);
    Footprint.of(topology.nodes().size(), topology.links().count()).requireRun(false, root::file);
    NameIndex names = NameIndex.of(topology.nodes(), topology.links());
    double kmPerMs =
        Read.between(root.get("topology"), "kmPerMs", 1, 1000, Measures.FIBRE_KM_PER_MS);
    ValueReader values = new ValueReader(topology, names, sources, kmPerMs);
    Chains chains = root.get("services").blamedFor(() -> new Chains(root.get("services")));
    ResourceReader resources = new ResourceReader(topology, names, values);
    List<Vm> vms = resources.vms(root.get("vms"), chains.vnfs());
    List<Link> links = resources.links(root.get("links"));

    Footprint size = Footprint.of(vms, links);
    List<JsonAt> entries = root.get("services").items();
    SizeCheck.check(size.with(chains.stages(), entries.size()), root.file());
    ServiceReader reader = new ServiceReader(vms.size(), names, values, sources);
    for (int entry = 0; entry < entries.size(); entry++) {
      reader.read(entries.get(entry), chains.of(entry));
    }
    List<Service> services = reader.services();
    SizeCheck.check(size.with(services), root.file());

    List<Event> events =
        root.find("events")
            .map(
                list ->
                    list.blamedFor(
                        () -> new EventReader(names, values, reader.unscaled()).read(list)))
            .orElse(List.of());
    events.stream()
        .filter(event -> event.slot() >= slots)
        .findFirst()
        .ifPresent(
            late ->
                sources.warn(
                    "Events from slot %s on do not happen in a run of %s slots."
                        .formatted(late.slot(), slots)));
    return new ScenarioModel(
        root.find("name").map(Read::name).orElse(name),
        seed,
        slots,
        warmup,
        vms,
        links,
        chains.vnfs(),
        services,
        events);
  }

  public Sources sources() {
    return sources;
  }

  public TopologySummary summary() {
    return new TopologySummary(
        topology.format(),
        topology.edgeRecords(),
        topology.edgeRecords() - topology.selfLoops() - topology.links().count() / 2,
        topology.selfLoops(),
        topology.links().components(topology.nodes().size()),
        sources.notes());
  }

  private long warmup(JsonAt spec) {
    long warmup = spec.whole(0, Read.LAST_SLOT);
    if (warmup >= slots) {
      throw Read.refuse(
          Code.CONFLICT,
          spec,
          "this leaves none of the "
              + slots
              + " slots to measure. Use a shorter warm-up, or more slots.");
    }
    return warmup;
  }
}
