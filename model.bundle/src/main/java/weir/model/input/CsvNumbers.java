package weir.model.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a table. Cells such as 0,5 or 1,234.5 tell its decimal mark. Where none does, or
 * they disagree, a cell such as 1,234 is refused, since it has two readings.
 */
public final class CsvNumbers {
  private static final Set<String> NO_VALUE =
      Set.of("", "-", "–", "—", "n/a", "n/e", "na", "#n/a", "#nv", "null");
  private static final String CURE = " Set \"decimal\" to \".\" or \",\" beside the file's name.";

  private final CsvTable table;
  private final char mark;
  private final boolean settled;
  private String pointSeen = "";
  private String commaSeen = "";
  private String inference = "";

  CsvNumbers(
      CsvTable table,
      Iterable<CsvTable.Row> rows,
      Collection<Integer> columns,
      @Nullable Character given) {
    this.table = table;
    if (given != null) {
      mark = given;
      settled = true;
      return;
    }
    for (CsvTable.Row row : rows) {
      columns.forEach(column -> weigh(row, row.cell(column)));
    }
    mark = commaSeen.isEmpty() ? '.' : ',';
    settled = pointSeen.isEmpty() != commaSeen.isEmpty();
  }

  /** Whether a cell is empty, or holds a mark for no value such as - or n/a. */
  public static boolean isEmpty(String cell) {
    return cell.length() <= 4 && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** The finite number in a cell, or NaN where the cell {@link #isEmpty is empty}. */
  public double parse(CsvTable.Row row, int column) {
    String cell = row.cell(column);
    double number = Numerals.parse(cell, mark);
    if (settled && !Double.isNaN(number)) {
      if (inference.isEmpty()
          && cell.indexOf(otherMark()) >= 0
          && !Double.isNaN(Numerals.parse(cell, otherMark()))
          && !(pointSeen + commaSeen).isEmpty()) {
        inference =
            "The mark in %s in line %s stands between thousands, judging by %s."
                .formatted(cell, row.line(), pointSeen + commaSeen);
      }
      return number;
    }
    if (isEmpty(cell)) {
      return Double.NaN;
    }
    double other = Numerals.parse(cell, otherMark());
    if (number == other || (commaSeen.isEmpty() && !Double.isNaN(number) && pointIsUsual(cell))) {
      return number;
    }
    throw table.problem(row, column, Spelling.quote(cell) + fault(number, other));
  }

  /** A sentence on the first cell parsed so far, such as 1,234, that only another cell settled. */
  public Optional<String> inference() {
    return inference.isEmpty() ? Optional.empty() : Optional.of(inference);
  }

  private char otherMark() {
    return mark == '.' ? ',' : '.';
  }

  /** Where people write decimal commas, their tables are not separated by commas. */
  private boolean pointIsUsual(String cell) {
    return cell.indexOf(',') < 0 && table.separator() != ';' && table.separator() != '\t';
  }

  private String fault(double number, double other) {
    if (Double.isNaN(number) && Double.isNaN(other)) {
      return " is not a finite number. Write it without a unit or other text, or leave the cell empty.";
    }
    if (settled) {
      return " is not a number with the decimal mark '" + mark + "'. Correct it, or \"decimal\".";
    }
    if (!commaSeen.isEmpty()) {
      return " is unclear, since the file has both a decimal point (%s) and a decimal comma (%s). Use one."
          .formatted(pointSeen, commaSeen);
    }
    return " is ambiguous: its mark may be a decimal mark or stand between thousands." + CURE;
  }

  private void weigh(CsvTable.Row row, String cell) {
    if ((!pointSeen.isEmpty() && cell.indexOf(',') < 0 && Numerals.isPlain(cell, '.'))
        || (!commaSeen.isEmpty() && Numerals.isPlain(cell, ','))) {
      return;
    }
    boolean point = !Double.isNaN(Numerals.parse(cell, '.'));
    boolean comma = !Double.isNaN(Numerals.parse(cell, ','));
    if (point && !comma && pointSeen.isEmpty()) {
      pointSeen = cell + " in line " + row.line();
    } else if (comma && !point && commaSeen.isEmpty()) {
      commaSeen = cell + " in line " + row.line();
    }
  }
}
