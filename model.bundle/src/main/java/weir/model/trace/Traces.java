package weir.model.trace;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.model.input.Hashes;
import weir.model.input.InputFile;
import weir.model.input.JsonAt;
import weir.model.input.Limits;
import weir.model.input.Remarks;
import weir.model.plugin.ScenarioPlugins;
import weir.model.trace.format.Column;
import weir.model.trace.format.ReadOptions;
import weir.model.trace.format.Recording;
import weir.model.trace.format.Recordings;
import weir.model.value.TraceSeries;

/** Reads the traces of one scenario. Not for several threads at once. */
public final class Traces {
  /** The keys of a scenario's {@code {"trace": ...}} object. */
  public static final List<String> KEYS =
      List.of(
          "trace",
          "column",
          "hold",
          "slotSeconds",
          "start",
          "repeat",
          "mean",
          "scale",
          "floor",
          "gaps",
          "timeColumn",
          "nameColumn",
          "valueColumn",
          "decimal",
          "dates",
          "timezone",
          "encoding",
          "format");

  private final Function<String, Path> locate;
  private final long slots;
  private final Predicate<String> isVm;
  private final Recordings recordings;
  private final Clocks clocks = new Clocks();
  private final Map<String, InputFile> inputs = new LinkedHashMap<>();

  /**
   * Makes a reader that has no file open between calls.
   *
   * @param locate finds the file that a path in the scenario means
   * @param slots how many a trace must cover, unless it repeats
   * @param isVm whether a name is that of a VM, which need not be a target
   */
  public Traces(
      Function<String, Path> locate, long slots, Predicate<String> isVm, ScenarioPlugins plugins) {
    recordings = new Recordings(plugins);
    this.isVm = isVm;
    this.locate = locate;
    this.slots = slots;
  }

  /**
   * Reads a series for each target.
   *
   * @throws BadInputException if the object or the file is faulty, or the file is too short or
   *     lacks a column
   */
  public Trace read(JsonAt json, List<Target> targets) {
    TraceSpec spec = TraceSpec.of(json);
    Recording recording = open(spec, targets, false);
    Remarks remarks = new Remarks();
    if (targets.isEmpty()) {
      return trace(spec, recording, List.of(), remarks);
    }
    List<List<Column>> sums = new ColumnFinder(recording, spec, remarks).assign(targets);
    return trace(spec, recording, fit(recording, spec, sums, targets, remarks), remarks);
  }

  /**
   * Reads the traffic from each ingress apart for each egress that has any, by the egress's name. A
   * mean in the object is that of an ingress's traffic to all of them.
   */
  public Map<String, Trace> readByEgress(
      JsonAt json, List<Target> ingresses, List<Target> egresses) {
    TraceSpec spec = TraceSpec.of(json);
    Recording recording = open(spec, ingresses, true);
    Remarks remarks = new Remarks();
    EgressFinder finder = new EgressFinder(recording, egresses);
    Map<String, List<List<Column>>> sums =
        finder.split(new ColumnFinder(recording, spec, remarks).assign(ingresses), remarks);
    List<TraceSeries> series =
        fit(
            recording,
            spec,
            sums.values().stream().flatMap(List::stream).toList(),
            ingresses,
            remarks);
    Map<String, Trace> traces = new LinkedHashMap<>();
    int first = 0;
    for (String egress : sums.keySet()) {
      List<TraceSeries> own = series.subList(first, first + ingresses.size());
      if (own.stream().anyMatch(each -> each.mean() > 0)) {
        traces.put(egress, trace(spec, recording, own, remarks));
      }
      first += ingresses.size();
    }
    return traces;
  }

  /** The files and folders read so far. */
  public List<InputFile> inputs() {
    return List.copyOf(inputs.values());
  }

  static List<String> namesOf(List<Target> targets) {
    return targets.stream()
        .flatMap(target -> Stream.concat(Stream.of(target.name()), target.aliases().stream()))
        .toList();
  }

  private List<TraceSeries> fit(
      Recording recording,
      TraceSpec spec,
      List<List<Column>> sums,
      List<Target> targets,
      Remarks remarks) {
    Limits.check(
        sums.stream().flatMap(List::stream).distinct().count() * recording.times().count(),
        Limits.CELLS,
        "cells in a trace",
        recording.name());
    OwnRows own = OwnRows.of(recording, sums, spec, remarks);
    clocks.compare(own.recording(), spec, remarks);
    return new Fitting(own.recording(), spec, slots, remarks).series(own.sums(), targets);
  }

  private Recording open(TraceSpec spec, List<Target> targets, boolean byPair) {
    LooseIndex<Target> wanted = new LooseIndex<>();
    for (Target target : targets) {
      spec.column(target)
          .ifPresentOrElse(
              column -> wanted.add(target, column.text(), List.of()),
              () -> wanted.add(target, target.name(), target.aliases()));
    }
    ReadOptions options = spec.readOptions(byPair);
    Path path = path(spec);
    Recording recording =
        recordings.read(
            new Recordings.Request(path, options, name -> !wanted.find(name).isEmpty(), isVm),
            spec.json().find("format"),
            read -> serves(read, spec, targets));
    inputs.computeIfAbsent(
        spec.reference(), reference -> new InputFile(reference, path, Hashes.sha256(path)));
    return recording;
  }

  private static boolean serves(Recording recording, TraceSpec spec, List<Target> targets) {
    try {
      return new ColumnFinder(recording, spec, new Remarks()).assign(targets).size()
          == targets.size();
    } catch (BadInputException lacking) {
      return false;
    }
  }

  private Path path(TraceSpec spec) {
    try {
      return locate.apply(spec.reference());
    } catch (InvalidPathException e) {
      throw spec.json().get("trace").expected("the path of a file or folder");
    }
  }

  private static Trace trace(
      TraceSpec spec, Recording recording, List<TraceSeries> series, Remarks remarks) {
    remarks.addAll(recording.remarks());
    return new Trace(
        spec.reference(),
        recording.formatName(),
        recording.isTimedTable(),
        List.copyOf(series),
        remarks.notes(),
        remarks.warnings().stream().map(warning -> spec.reference() + ": " + warning).toList());
  }
}
