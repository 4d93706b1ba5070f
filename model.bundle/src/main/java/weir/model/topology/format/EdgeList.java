package weir.model.topology.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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

  static final String FORMAT = "edge list";

  /** The column after the two ends, in a list without a header. */
  private static final int WEIGHT = 2;

  private static final String CELLS = "cells in a list of edges";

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
    return list.network.build(FORMAT);
  }

  /** A list declares no nodes, so that a slip in a name makes a new one. */
  static Optional<String> doubt(Topology topology) {
    Map<String, String> seen = new HashMap<>();
    for (Node node : topology.nodes()) {
      String other = seen.putIfAbsent(Spelling.looseKey(node.id()), node.id());
      if (other != null) {
        return Optional.of(
            "%s and %s are two VMs. If one is meant, spell it in one way."
                .formatted(Spelling.quote(other), Spelling.quote(node.id())));
      }
    }
    return Optional.empty();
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

  private void readWithoutHeader() {
    HeaderlessEdges.check(file, table);
    CsvNumbers numbers = table.allNumbers(WEIGHT);
    for (Row row : table.allRows()) {
      add(
          row,
          0,
          1,
          row.cells().size() > WEIGHT ? Map.of("weight", plain(numbers, row, WEIGHT)) : Map.of());
    }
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
