package weir.model.trace.format;

import java.util.List;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.Remarks;

/**
 * What a file holds, in the order of time and before anything is filled in or fitted to slots.
 *
 * @param name what messages call the file
 * @param sparse whether each column has times of its own, so that none ends early
 * @param staggered whether it is a long table whose names share few of their times
 */
public record Recording(
    String name,
    TraceKind format,
    Times times,
    List<Column> columns,
    boolean sparse,
    boolean staggered,
    Remarks remarks,
    String formatName) {
  Recording(
      String name,
      TraceKind format,
      Times times,
      List<Column> columns,
      boolean sparse,
      boolean staggered,
      Remarks remarks) {
    this(name, format, times, columns, sparse, staggered, remarks, format.words());
  }

  public Recording with(Times others) {
    return new Recording(name, format, others, columns, sparse, staggered, remarks, formatName);
  }

  /** Whether it is a table whose rows have dates, or times that its series do not share. */
  public boolean isTimedTable() {
    boolean matrices = format == TraceKind.TOTEM || format == TraceKind.SNDLIB;
    return !matrices && (times.kind() == Times.Kind.CALENDAR || staggered || format.isEvents());
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  public BadInputException problem(String message) {
    return problem(Code.INVALID, message);
  }

  public BadInputException problem(Code code, String message) {
    return new BadInputException(code, "", name + ": " + message + remarks.firstDoubt());
  }
}
