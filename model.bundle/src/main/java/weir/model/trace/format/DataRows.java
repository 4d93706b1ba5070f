package weir.model.trace.format;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import weir.model.input.CsvNumbers;
import weir.model.input.CsvTable;
import weir.model.input.CsvTable.Row;
import weir.model.input.Remarks;

/** Tells the rows of a table that hold data from those that do not, and remarks on the latter. */
final class DataRows {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|mean|average|mittelwert):?");
  private static final Pattern NO_UNIT =
      Pattern.compile("(?is).*\\p{Nd}.*|#.*|[-+]?(nan|inf|infinity)");

  private final CsvTable table;
  private final CsvRoles roles;
  private final Remarks remarks;

  /** The names of the long form so far: a last row with one of them is no row of totals. */
  private final Set<List<String>> named = new HashSet<>();

  DataRows(CsvTable table, CsvRoles roles, Remarks remarks) {
    this.table = table;
    this.roles = roles;
    this.remarks = remarks;
  }

  void forEach(Consumer<Row> action) {
    Iterator<Row> all = table.rows().iterator();
    Row above = null;
    while (all.hasNext()) {
      Row row = all.next();
      boolean last = !all.hasNext();
      if (above == null && !last && isUnits(row)) {
        // Without times, nothing shows that the row was not a slot.
        remark(
            roles.time().isEmpty(),
            "Line " + row.line() + " has no number, and was skipped as a row of units.");
      } else if (above != null && last && isSummary(row) && !isSummary(above)) {
        remarks.note("Line " + row.line() + " was skipped as a row of totals.");
      } else {
        if (above != null && last) {
          checkWhole(row, above);
        }
        named.add(roles.namesOf(row));
        action.accept(row);
      }
      if (above != null && roles.time().isEmpty() && row.line() > above.line() + 1) {
        // In a single column, a blank line is also how an empty cell is saved.
        remark(
            table.header().size() == 1,
            "Blank lines between values were skipped. Write - for a slot without a value.");
      }
      above = row;
    }
  }

  /** A download that broke off can end within a number. People may leave a last row short too. */
  private void checkWhole(Row last, Row above) {
    String open = table.file().unendedLine();
    boolean inQuotes = open.chars().filter(c -> c == '"').count() % 2 == 1;
    if (open.isEmpty() || (last.fields() >= above.fields() && !inQuotes)) {
      return;
    }
    if (roles.format().isMarket()) {
      throw table
          .file()
          .problem(
              last.line(), "the file is cut off in this row. Export it again, or remove the row.");
    }
    remarks.warn("Line " + last.line() + " ends early, so the file may be cut off.");
  }

  /** A row without digits, unless it could be a slot without values, or a number gone wrong. */
  private boolean isUnits(Row row) {
    return row.cells().stream().noneMatch(NO_UNIT.asMatchPredicate())
        && !(roles.time().isEmpty()
            && roles.values().stream().map(row::cell).allMatch(CsvNumbers::isEmpty));
  }

  private boolean isSummary(Row row) {
    List<String> names = roles.namesOf(row);
    return row.cells().stream()
        .filter(SUMMARY.asMatchPredicate())
        .anyMatch(cell -> !(names.contains(cell) && named.contains(names)));
  }

  private void remark(boolean warning, String text) {
    if (warning) {
      remarks.warn(text);
    } else {
      remarks.note(text);
    }
  }
}
