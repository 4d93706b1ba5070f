package weir.model.trace.format;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.format.DataFile;
import weir.format.TraceFormat;
import weir.model.input.CsvTable;
import weir.model.input.JsonAt;
import weir.model.input.Remarks;
import weir.model.input.SourceFile;
import weir.model.input.Unexplained;
import weir.model.plugin.Provider;
import weir.model.plugin.ScenarioPlugins;
import weir.model.trace.archive.TraceArchive;

/** Recognises trace files by their content, and reads each only once however often it is used. */
public final class Recordings {
  private static final String TIMES_CURE =
      "Rows were taken in the order of the file: if that is right, set \"timeColumn\": \"\". If not, name the column there, with numbers or times like 2024-01-31 13:00 in it.";

  private final Map<Key, SourceFile> files = new HashMap<>();
  private final Map<Key, Recording> recordings = new HashMap<>();
  private final ScenarioPlugins plugins;
  private final List<Provider<TraceFormat>> builtIn =
      List.of(
          format(
              "traffic matrices",
              file -> TraceArchive.holdsFiles(file.path()) || Matrix.isMarkedUp(file.textFile()),
              Recordings::matrices),
          format(
              "AWS spot price history",
              file -> SpotHistory.isJson(file.textFile()),
              (file, request) -> SpotHistory.read(file.textFile())),
          format("CSV", file -> true, this::table));

  private record Key(Path path, ReadOptions options, @Nullable Object reading) {}

  /**
   * A use of a file, a folder or an archive.
   *
   * @param wanted whether a name is that of a VM, a link or a column that the scenario asks for
   * @param isVm whether a name is that of any VM
   */
  public record Request(
      Path path, ReadOptions options, Predicate<String> wanted, Predicate<String> isVm) {}

  /** Weir's own readers take the scenario's options, which the interfaces do not show. */
  private record BuiltIn(
      Predicate<SourceFile> mark, BiFunction<SourceFile, Request, Recording> reader)
      implements TraceFormat {
    @Override
    public boolean recognizes(DataFile file) {
      return mark.test((SourceFile) file);
    }

    @Override
    public void read(DataFile file, Samples samples) {
      SampleTable table = (SampleTable) samples;
      table.take(reader.apply((SourceFile) file, table.request));
    }
  }

  public Recordings(ScenarioPlugins plugins) {
    this.plugins = plugins;
  }

  private static Provider<TraceFormat> format(
      String name, Predicate<SourceFile> mark, BiFunction<SourceFile, Request, Recording> reader) {
    return Provider.builtIn(name, new BuiltIn(mark, reader));
  }

  /**
   * Reads in the format that the scenario names, or else in one that recognises the file.
   *
   * @param serves whether a reading has the columns that are wanted: nearly any text passes for CSV
   */
  public Recording read(Request request, Optional<JsonAt> named, Predicate<Recording> serves) {
    Key key = new Key(request.path, request.options, named.map(JsonAt::text).orElse(null));
    Recording known = recordings.get(key);
    if (known != null) {
      return known;
    }
    Recording recording =
        plugins.read(
            plugins.all(TraceFormat.class, builtIn),
            named,
            files.computeIfAbsent(key, it -> new SourceFile(it.path, it.options.encoding())),
            TraceFormat::recognizes,
            (format, service, file) -> {
              SampleTable table = new SampleTable(request);
              service.read(file, table);
              return table.recording(format.name(), file);
            },
            serves);
    // The roles of a table's columns depend on what is asked of it, so it is kept by those.
    if (!recordings.containsValue(recording)) {
      recordings.put(key, recording);
    }
    return recording;
  }

  private static Recording matrices(SourceFile file, Request request) {
    return TraceArchive.holdsFiles(file.path())
        ? MatrixSeries.ofFolder(file.path(), request.options)
        : MatrixSeries.ofFile(file.textFile(), request.options);
  }

  private Recording table(SourceFile source, Request request) {
    ReadOptions options = request.options;
    Predicate<String> wanted = request.wanted;
    Predicate<String> isVm = request.isVm;
    CsvTable table =
        CsvTable.read(source.textFile(), name -> wanted.test(name) || Headers.hasRole(name));
    Remarks remarks = new Remarks();
    Unexplained unexplained = new Unexplained(remarks);
    CsvRoles roles = CsvRoleFinder.find(table, options, wanted, isVm, unexplained);
    return recordings.computeIfAbsent(
        new Key(request.path, options, roles),
        unused -> {
          unexplained.header(table, isVm);
          unexplained.preamble(table);
          if (options.nameColumn() == null || !roles.names().isEmpty()) {
            unexplained.names(
                table,
                roles.suspects(),
                roles.names(),
                !roles.time().isEmpty(),
                options.picksColumn() && roles.names().isEmpty(),
                isVm);
          }
          if (roles.time().isEmpty() && options.timeColumn() == null) {
            unexplained.times(table, roles.suspects(), roles.names(), true, TIMES_CURE);
          }
          return CsvTrace.read(table, roles, options, remarks);
        });
  }
}
