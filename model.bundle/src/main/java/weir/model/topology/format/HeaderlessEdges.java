package weir.model.topology.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import weir.api.BadInputException;
import weir.model.input.CsvTable;
import weir.model.input.CsvTable.Row;
import weir.model.input.Spelling;
import weir.model.input.TextFile;

/** Any table could pass for a list of edges, so one without a header must clearly be that. */
final class HeaderlessEdges {
  private static final Pattern FRACTION = Pattern.compile("-?\\d++[.,\\h]\\d++");
  private static final Pattern TITLE = Pattern.compile("(?!\"?sep=)[\\s,;]*+[^#].*");

  private final TextFile file;
  private final CsvTable table;

  private HeaderlessEdges(TextFile file, CsvTable table) {
    this.file = file;
    this.table = table;
  }

  /** Refuses the table unless each of its rows is two ends, and perhaps a weight. */
  static void check(TextFile file, CsvTable table) {
    new HeaderlessEdges(file, table).check();
  }

  private void check() {
    List<Row> top = StreamSupport.stream(table.allRows().spliterator(), false).limit(4).toList();
    if (top.isEmpty()
        || file.text().lines().limit(top.get(0).line() - 1).anyMatch(TITLE.asMatchPredicate())) {
      throw file.problem("is neither a scenario nor a topology that can be read." + cure());
    }
    Row first = top.get(0);
    Set<String> laterEnds = new HashSet<>();
    long laterRows = 0;
    long lastLine = 0;
    for (Row row : table.allRows()) {
      if (!isEdge(row)) {
        throw problem(row, " is not an edge of a topology." + cure(row));
      }
      lastLine = row.line();
      if (row.line() > first.line()) {
        laterEnds.addAll(ends(row));
        laterRows++;
      }
    }
    checkForNodeSection(first, lastLine);
    if (top.size() == 3 && top.stream().allMatch(HeaderlessEdges::isThreeBits)) {
      throw file.problem("could be an adjacency matrix, which is not read." + cure());
    }
    if (first
        .cells()
        .equals(List.of(Integer.toString(laterEnds.size()), Long.toString(laterRows)))) {
      throw problem(
          first,
          " could be an edge, or the numbers of nodes and edges. Write the header "
              + header(table, width())
              + " above it, or in its place.");
    }
    if (!ends(first).stream().allMatch(end -> end.matches("\\d+"))
        && ends(first).stream().noneMatch(laterEnds::contains)) {
      throw problem(
          first,
          " could be a header or an edge. For a list of edges, write the header %s in its place, or above it. %s"
              .formatted(header(table, width()), TopologyFiles.KNOWN));
    }
  }

  /** The Trivial Graph Format has its nodes above a line with a lone #, and its edges below. */
  private void checkForNodeSection(Row first, long lastLine) {
    long mark = file.text().lines().takeWhile(line -> !line.strip().equals("#")).count() + 1;
    if (mark > lastLine) {
      return;
    }
    List<Row> above =
        StreamSupport.stream(table.allRows().spliterator(), false)
            .takeWhile(row -> row.line() < mark)
            .toList();
    if (!above.isEmpty()
        && above.stream().map(row -> row.cell(0)).distinct().count() == above.size()) {
      throw problem(
          first,
          " could be an edge, or a node of a list that ends in line %s. Remove that list if it is one, and write the header %s above the first edge."
              .formatted(mark, header(table, width())));
    }
  }

  /** A header that fits the rows: with their separator, and a name for each column. */
  static String header(CsvTable table, int width) {
    List<String> names =
        IntStream.range(0, Math.max(2, width))
            .mapToObj(
                column -> column < 2 ? List.of("source", "target").get(column) : "c" + (column + 1))
            .toList();
    return table.spell(names);
  }

  /** No header makes an edge of a comment, or of a lone name as in an adjacency list. */
  private String cure(Row row) {
    String lines = " Write one edge in each line, and start any other line with #.";
    if (row.cell(0).matches("[%*/].*")) {
      return lines + " " + TopologyFiles.KNOWN;
    }
    return row.cells().size() < 2 ? lines + cure() : cure();
  }

  private String cure() {
    return " For a list of edges, write the header %s above the first edge. %s"
        .formatted(header(table, width()), TopologyFiles.KNOWN);
  }

  private int width() {
    return StreamSupport.stream(table.allRows().spliterator(), false)
        .mapToInt(row -> row.cells().size())
        .max()
        .orElse(2);
  }

  static boolean isEdge(Row row) {
    return row.cells().size() >= 2
        && row.cells().size() <= 3
        && ends(row).stream().noneMatch(FRACTION.asMatchPredicate());
  }

  private static boolean isThreeBits(Row row) {
    return String.join("", row.cells()).matches("[01]{3}");
  }

  static List<String> ends(Row row) {
    return List.of(row.cell(0), row.cell(1));
  }

  /** Quotes the row as the user wrote it. */
  private BadInputException problem(Row row, String fault) {
    String line = file.text().lines().skip(row.line() - 1).findFirst().orElse("");
    return file.problem(row.line(), Spelling.quote(line) + fault);
  }
}
