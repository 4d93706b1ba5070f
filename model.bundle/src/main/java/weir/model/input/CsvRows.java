package weir.model.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a file, without blank rows, comments and {@code sep=} lines. */
final class CsvRows implements Iterator<CsvTable.Row> {
  /** The separator of a file with one column. No text file holds this character. */
  static final char NO_SEPARATOR = '\0';

  /** Stands for a run of spaces and tabs, where those separate the cells. */
  static final char SPACES = '\u001f';

  private final TextFile file;
  private final Iterator<CsvRecord> records;
  private CsvTable.@Nullable Row ahead;
  private long line;

  private long fields;

  CsvRows(TextFile file, char separator) {
    this.file = file;
    this.records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .build(
                CsvRecordHandler.of(
                    limits ->
                        limits
                            .maxFields(Limits.COLUMNS)
                            .maxFieldSize(Limits.ROW_CHARACTERS)
                            .maxRecordSize(Limits.ROW_CHARACTERS)),
                file.reader())
            .iterator();
  }

  @Override
  public boolean hasNext() {
    try {
      while (ahead == null && records.hasNext()) {
        ahead = tidy(records.next());
      }
      return ahead != null;
    } catch (CsvParseException e) {
      throw file.problem(
          line + 1,
          String.format(
              Locale.ROOT,
              "this row has a stray quote, or is over the limit of %,d columns or %,d characters.",
              Limits.COLUMNS,
              Limits.ROW_CHARACTERS));
    }
  }

  @Override
  public CsvTable.Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    CsvTable.Row row = Objects.requireNonNull(ahead);
    ahead = null;
    return row;
  }

  private CsvTable.@Nullable Row tidy(CsvRecord record) {
    line = record.getStartingLineNumber();
    fields += record.getFieldCount();

    Limits.check(fields, Limits.CELLS, "cells in a table", file.name());
    String last = record.getField(record.getFieldCount() - 1);
    if ((last.indexOf('\n') >= 0 || last.indexOf('\r') >= 0) && !records.hasNext()) {
      throw file.problem(line, "a quote opens here and runs to the end of the file. Close it.");
    }
    List<String> cells = new ArrayList<>(record.getFieldCount());
    record.getFields().forEach(field -> cells.add(strip(field)));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.isEmpty()) {
      return null;
    }
    String first = cells.get(0);
    boolean aside = first.startsWith("```") || first.regionMatches(true, 0, "sep=", 0, 4);
    return aside ? null : new CsvTable.Row(line, cells, record.getFieldCount());
  }

  private static String strip(String field) {
    int start = 0;
    int end = field.length();
    while (start < end && isBlank(field.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(field.charAt(end - 1))) {
      end--;
    }
    return field.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
