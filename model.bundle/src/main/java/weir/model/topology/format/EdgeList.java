package weir.model.topology.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import weir.model.input.BadInputException;
import weir.model.input.CsvNumbers;
import weir.model.input.CsvTable;
import weir.model.input.CsvTable.Row;
import weir.model.input.Limits;
import weir.model.input.Spelling;
import weir.model.input.TextFile;
import weir.model.topology.Attributes;
import weir.model.topology.Edge;
import weir.model.topology.Node;
import weir.model.topology.Topology;
import weir.model.topology.TopologyBuilder;

/** A table with a row for each edge. Nodes are numbered in order of first mention. */
final class EdgeList {

  private static final Pattern FRACTION = Pattern.compile("-?\\d++[.,]\\d++");
  private static final String CELLS = "cells in a list of edges";
  private static final String CURE =
      " For a list of edges, write the header source,target above it. " + TopologyFiles.KNOWN;

  private final TextFile file;
  private final CsvTable table;
  private final TopologyBuilder network;

  private EdgeList(TextFile file) {
    this.file = file;
    table = CsvTable.read(spacesAsSeparators(file), EndColumns::isName);
    network = new TopologyBuilder(file.name());
  }

  static Topology read(TextFile file) {
    checkLines(file);
    EdgeList list = new EdgeList(file);
    list.checkCells();
    EndColumns.of(list.table)
        .ifPresentOrElse(
            ends -> list.readNamedColumns(ends.source(), ends.target()), list::readWithoutHeader);
    return list.network.build("edge list");
  }

  /**
   * Refuses a huge list at a glance, before any of it is parsed. An edge has two cells at least.
   */
  private static void checkLines(TextFile file) {
    long edges = file.lines(line -> !line.isBlank() && !line.startsWith("#"), Limits.ELEMENTS);
    Limits.check(2 * edges, Limits.ELEMENTS, CELLS, file.name());
  }

  private void checkCells() {
    long cells = 0;
    for (Row row : table.allRows()) {
      cells += row.cells().size();
      Limits.check(cells, Limits.ELEMENTS, CELLS, file.name());
    }
  }

  /** NetworkX writes {@code a b {}}: spaces, and an empty dictionary of attributes. */
  private static TextFile spacesAsSeparators(TextFile file) {
    if (file.head()
        .lines()
        .anyMatch(line -> !line.startsWith("#") && line.matches(".*[,;|\\t\"].*"))) {
      return file;
    }
    String text = file.text().replace(" {}", "").replaceAll("(?<=[^\\s#]) ++(?=\\S)", ",");
    return TextFile.of(file.name(), text.getBytes(UTF_8));
  }

  private void readNamedColumns(int source, int target) {
    List<String> header = table.header();
    List<Integer> others =
        IntStream.range(0, header.size()).filter(c -> c != source && c != target).boxed().toList();
    CsvNumbers numbers = table.numbers(others, null);

    for (Row row : table.rows()) {

      Map<String, String> values = new HashMap<>();
      for (int column : others.stream().takeWhile(c -> c < row.cells().size()).toList()) {
        // A unit in brackets is not part of the name.
        values.putIfAbsent(
            header.get(column).split("[(\\[]", 2)[0].strip(), plain(numbers, row, column));
      }
      add(row, source, target, values);
    }
  }

  /**
   * Without a header, only rows that are clearly edges are taken: any table could pass for them.
   */
  private void readWithoutHeader() {
    Iterator<Row> rows = table.allRows().iterator();
    Row first = rows.hasNext() ? rows.next() : null;
    if (first == null
        || file.text()
            .lines()
            .limit(first.line() - 1)
            .anyMatch(line -> line.matches("(?!\"?sep=)[\\s,;]*+[^#].*"))) {
      throw file.problem("is neither a scenario nor a topology that can be read." + CURE);
    }
    List<String> ends = List.of(first.cell(0), first.cell(1));
    boolean firstIsEdge = ends.stream().allMatch(end -> end.matches("\\d+"));
    for (Row row : table.allRows()) {
      if (row.cells().size() < 2
          || row.cells().size() > 3
          || row.cells().stream().limit(2).anyMatch(FRACTION.asMatchPredicate())) {
        throw file.problem(
            row.line(), Spelling.quote(line(row)) + " is not an edge of a topology." + CURE);
      }
      firstIsEdge |=
          row.line() > first.line() && (ends.contains(row.cell(0)) || ends.contains(row.cell(1)));
      add(row, 0, 1, row.cells().size() > 2 ? Map.of("weight", row.cell(2)) : Map.of());
    }
    if (isSquareOfBits()) {
      throw file.problem("could be an adjacency matrix, which is not read." + CURE);
    }
    if (!firstIsEdge) {
      throw file.problem(
          first.line(), Spelling.quote(line(first)) + " could be a header or an edge." + CURE);
    }
  }

  private boolean isSquareOfBits() {
    List<Row> rows = StreamSupport.stream(table.allRows().spliterator(), false).limit(4).toList();
    return rows.size() == 3
        && rows.stream().allMatch(row -> String.join("", row.cells()).matches("[01]{3}"));
  }

  /** A row as the user wrote it. */
  private String line(Row row) {
    return file.text().lines().skip(row.line() - 1).findFirst().orElse("");
  }

  private void add(Row row, int source, int target, Map<String, String> values) {

    for (String id : List.of(row.cell(source), row.cell(target))) {
      if (id.isEmpty()) {
        throw file.problem(
            row.line(),
            "this edge lacks an end. Give it a source and a target, or remove the row.");
      }
      if (!network.has(id)) {
        network.add(Node.plain(id, null));
      }
    }
    network.add(new Edge(row.cell(source), row.cell(target), true, Attributes.of(values)));
  }

  /**
   * A cell with a decimal point. One that is no clear number is refused only if it is asked for.
   */
  private static String plain(CsvNumbers numbers, Row row, int column) {
    String cell = row.cell(column);
    if (cell.chars().noneMatch(Character::isDigit)) {
      return cell;
    }
    try {
      return Double.toString(numbers.parse(row, column));
    } catch (BadInputException e) {
      return cell + " (unclear, in line " + row.line() + ")";
    }
  }
}
