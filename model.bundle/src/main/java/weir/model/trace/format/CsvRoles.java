package weir.model.trace.format;

import java.util.List;
import weir.model.input.CsvTable;

/**
 * Which columns of a table hold what.
 *
 * @param time none; one; or a date and a time of day or the number of an hour
 * @param names none in the wide form; in the long form one, a source and a destination, or the
 *     parts of a market's name
 * @param values the long form has one
 * @param suspects the unused columns that may hold names or times
 */
record CsvRoles(
    TraceKind format,
    List<Integer> time,
    List<Integer> names,
    List<Integer> values,
    List<Integer> suspects) {
  List<String> namesOf(CsvTable.Row row) {
    return names.stream().map(row::cell).toList();
  }
}
