package weir.model.document.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.document.json.Read;
import weir.model.input.InputFile;
import weir.model.input.JsonAt;
import weir.model.input.Remarks;
import weir.model.input.SourceFile;
import weir.model.input.Spelling;
import weir.model.plugin.ScenarioPlugins;
import weir.model.summary.TraceSummary;
import weir.model.topology.Node;
import weir.model.topology.Topology;
import weir.model.topology.format.TopologyFiles;
import weir.model.trace.Target;
import weir.model.trace.Trace;
import weir.model.trace.Traces;
import weir.model.value.TraceSeries;

/** The files that one load reads, and what it has to say about them. */
public final class Sources {
  private final Function<String, Path> locate;
  private final Traces traces;
  private final ScenarioPlugins plugins;
  private final Set<String> vms = new HashSet<>();
  private final List<InputFile> topologies = new ArrayList<>();
  private final List<TraceSummary> summaries = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  Sources(Function<String, Path> locate, long slots, ScenarioPlugins plugins) {
    this.plugins = plugins;
    this.locate = locate;
    traces = new Traces(locate, slots, name -> vms.contains(Spelling.looseKey(name)), plugins);
  }

  public List<InputFile> inputs() {
    return Stream.concat(topologies.stream(), traces.inputs().stream()).distinct().toList();
  }

  public List<TraceSummary> traces() {
    return List.copyOf(summaries);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  ScenarioPlugins plugins() {
    return plugins;
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  void note(String note) {
    notes.add(note);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** Tells the readers of traces what the VMs are called. */
  void know(List<Node> nodes) {
    nodes.stream()
        .flatMap(node -> Stream.of(node.id(), node.label()))
        .map(Spelling::looseKey)
        .forEach(vms::add);
  }

  Topology topology(JsonAt spec) {
    JsonAt reference = spec.get("file");
    String name = Read.name(reference);
    Path path = Read.at(reference, () -> locate.apply(name));
    SourceFile file = new SourceFile(path, null);
    Remarks remarks = new Remarks();
    Optional<JsonAt> format = spec.find("format");
    Topology topology =
        Labels.apply(
            spec,
            naming(spec, "file", () -> TopologyFiles.read(file, format, plugins, remarks)),
            remarks);
    topologies.add(new InputFile(name, path, file.sha256()));
    remarks.notes().forEach(note -> note(name + ": " + note));
    remarks.warnings().forEach(warning -> warn(name + ": " + warning));
    return topology;
  }

  List<TraceSeries> trace(JsonAt spec, List<Target> targets) {
    Trace trace = naming(spec, "trace", () -> traces.read(spec, targets));
    record(spec, List.of(trace));
    return trace.series();
  }

  Map<String, Trace> traceByEgress(JsonAt spec, List<Target> ingress, List<Target> egress) {
    Map<String, Trace> byEgress =
        naming(spec, "trace", () -> traces.readByEgress(spec, ingress, egress));
    record(spec, List.copyOf(byEgress.values()));
    return byEgress;
  }

  /** A refusal of a file gets the path of the key that names it. A trace's says which use it is. */
  private static <T> T naming(JsonAt spec, String key, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      String start =
          key.equals("trace")
              ? spec.where() + ": "
              : e.code() == Code.FILE ? Read.shown(spec.get(key)) + ": " : "";
      throw e.path().startsWith(spec.path())
          ? e
          : new BadInputException(e.code(), spec.get(key).path(), start + message, e);
    }
  }

  private void record(JsonAt spec, List<Trace> parts) {
    parts.forEach(part -> warnings.addAll(part.warnings()));
    Set<TraceSeries> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<TraceSeries> columns =
        parts.stream().flatMap(part -> part.series().stream()).filter(seen::add).toList();
    if (!columns.isEmpty()) {
      Trace first = parts.get(0);
      summaries.add(
          new TraceSummary(
              spec.path(),
              first.reference(),
              first.format(),
              first.timedTable(),
              columns,
              first.notes()));
    }
  }
}
