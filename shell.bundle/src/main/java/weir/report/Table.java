package weir.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import weir.model.input.CsvSheet;
import weir.model.text.Numbers;
import weir.shell.text.Letters;

/** Rows in aligned columns. A column in which every cell is a figure is set to the right. */
public final class Table {
  private static final String GAP = "  ";
  private static final Pattern FIGURE =
      Pattern.compile("-? *|[-+<>]?\\d[\\d,.]*(e[-+]?\\d+)?(%|x)?( (±|\\+/-) .*)? *");

  private final List<List<String>> head = new ArrayList<>();
  private final List<List<String>> body = new ArrayList<>();

  /** A table with these headings, or without any. */
  public Table(String... headings) {
    if (headings.length > 0) {
      head.add(cells(headings));
    }
  }

  /** Adds a second line of headings, with the unit of each column. */
  public Table units(String... units) {
    head.add(cells(units));
    return this;
  }

  /** Adds a row, which may be shorter than others. */
  public Table row(String... cells) {
    body.add(cells(cells));
    return this;
  }

  /** The same, from a list. */
  public Table row(List<String> cells) {
    return row(cells.toArray(new String[0]));
  }

  /** A figure as Weir's tables show it: four significant digits, and a dash if it is not finite. */
  public static String figure(double value) {
    return Numbers.of(value);
  }

  /** Writes it as CSV, whole or not at all, so that no text can be taken for a formula. */
  public void writeCsv(Path file) {
    CsvSheet<List<String>> sheet = new CsvSheet<>();
    List<String> headings = head.get(0);
    for (int column = 0; column < headings.size(); column++) {
      int at = column;
      sheet.text(headings.get(at), row -> at < row.size() ? row.get(at) : "");
    }
    sheet.write(file, body);
  }

  /** The headings, and the units where there are any. */
  List<List<String>> head() {
    return List.copyOf(head);
  }

  List<List<String>> body() {
    return List.copyOf(body);
  }

  /** Whether every cell of a column is a figure. */
  boolean holdsFigures(int column) {
    return body.stream()
        .allMatch(row -> column >= row.size() || FIGURE.matcher(row.get(column)).matches());
  }

  /** The lines, without a last line end. */
  @Override
  public String toString() {
    List<List<String>> rows = new ArrayList<>(head);
    rows.addAll(body);
    int columns = rows.stream().mapToInt(List::size).max().orElse(0);
    int[] widths = new int[columns];
    boolean[] words = new boolean[columns];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], Letters.width(row.get(column)));
      }
    }
    for (int column = 0; column < columns; column++) {
      words[column] = !holdsFigures(column);
    }
    StringJoiner lines = new StringJoiner("\n");
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner(GAP);
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - Letters.width(cell));
        line.add(words[column] ? cell + padding : padding + cell);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines.toString();
  }

  private static List<String> cells(String[] texts) {
    return Arrays.stream(texts).map(Letters::oneLine).toList();
  }
}
