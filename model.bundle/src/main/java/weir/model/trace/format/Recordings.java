package weir.model.trace.format;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.model.input.CsvTable;
import weir.model.input.Remarks;
import weir.model.input.TextFile;
import weir.model.input.Unexplained;
import weir.model.trace.archive.TraceArchive;

/** Recognises trace files by their content, and reads each only once however often it is used. */
public final class Recordings {
  private static final String TIMES_CURE =
      "Rows were taken in the order of the file: if that is right, set \"timeColumn\": \"\". If not, name the column there, with numbers or times like 2024-01-31 13:00 in it.";

  private final Map<Key, TextFile> texts = new HashMap<>();
  private final Map<Key, Recording> recordings = new HashMap<>();

  private record Key(Path path, ReadOptions options, @Nullable CsvRoles roles) {}

  /**
   * Reads a file, a folder or an archive.
   *
   * @param wanted whether a name is that of a VM, a link or a column that the scenario asks for
   * @param isVm whether a name is that of any VM
   */
  public Recording read(
      Path path, ReadOptions options, Predicate<String> wanted, Predicate<String> isVm) {
    Key key = new Key(path, options, null);
    Recording known = recordings.get(key);
    if (known != null) {
      return known;
    }
    if (TraceArchive.holdsFiles(path)) {
      return recordings.computeIfAbsent(key, unused -> MatrixSeries.ofFolder(path, options));
    }
    TextFile file = texts.computeIfAbsent(key, unused -> TextFile.read(path, options.encoding()));
    if (Matrix.isMarkedUp(file)) {
      return recordings.computeIfAbsent(key, unused -> MatrixSeries.ofFile(file, options));
    }
    if (SpotHistory.isJson(file)) {
      return recordings.computeIfAbsent(key, unused -> SpotHistory.read(file));
    }
    CsvTable table = CsvTable.read(file, name -> wanted.test(name) || Headers.hasRole(name));
    Remarks remarks = new Remarks();
    Unexplained unexplained = new Unexplained(remarks);
    CsvRoles roles = CsvRoleFinder.find(table, options, wanted, isVm, unexplained);
    return recordings.computeIfAbsent(
        new Key(path, options, roles),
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
