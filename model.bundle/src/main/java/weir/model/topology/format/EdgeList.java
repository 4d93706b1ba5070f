package weir.model.topology.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import weir.api.BadInputException;
import weir.model.input.CsvNumbers;
import weir.model.input.CsvTable;
import weir.model.input.CsvTable.Row;
import weir.model.input.Limits;
import weir.model.input.Remarks;
import weir.model.input.SourceFile;
import weir.model.input.Spelling;
import weir.model.input.TextFile;
import weir.model.input.Unexplained;
import weir.model.topology.Attributes;
import weir.model.topology.Edge;
import weir.model.topology.Node;
import weir.model.topology.TopologyBuilder;

/** A table with a row for each edge. Nodes are numbered in order of first mention. */
final class EdgeList {

  /** The column after the two ends, in a list without a header. */
  private static final int WEIGHT = 2;

  private static final String CELLS = "cells in a list of edges";

  private final TextFile file;
  private final CsvTable table;
  private final EdgeDictionaries dictionaries;
  private final TopologyBuilder network;
  private final Remarks remarks;
  private final Unexplained unexplained;
  private final Map<String, String> spellings = new HashMap<>();
  private boolean misspelt;
  private boolean cut;

  private EdgeList(TextFile file, TopologyBuilder network, Remarks remarks) {
    this.file = file;
    this.network = network;
    this.remarks = remarks;
    unexplained = new Unexplained(remarks);
    dictionaries = EdgeDictionaries.of(file);
    table = EdgeTable.read(dictionaries.rest());
  }

  static void read(SourceFile file, TopologyBuilder network) {
    read(file.textFile(), network, file.remarks());
  }

  /** Adds the edges to a network, with those of their ends that it lacks. */
  static TopologyBuilder read(TextFile file, TopologyBuilder network, Remarks remarks) {
    checkLines(file);
    EdgeList list = new EdgeList(file, network, remarks);
    list.checkCells();
    EndColumns.of(list.table)
        .ifPresentOrElse(
            ends -> list.readNamedColumns(ends.source(), ends.target()), list::readWithoutHeader);
    return network;
  }

  /** A list declares no nodes, so that a slip in a name makes a new one. */
  private void checkSpelling(String id) {
    String other = spellings.putIfAbsent(Spelling.looseKey(id), id);
    if (other != null && !misspelt) {
      misspelt = true;
      remarks.warn(
          "%s and %s are two VMs. If one is meant, spell it in one way."
              .formatted(Spelling.quote(other), Spelling.quote(id)));
    }
  }

  /** NetworkX names the nodes of a grid {@code (0, 1)}, and writes them without quotes. */
  private void checkBrackets(String id) {
    if (!cut && id.contains("(") != id.contains(")")) {
      cut = true;
      unexplained.column(
          "The VM %s seems to be a name that was cut in two. Put each name in double quotes, with commas between the cells."
              .formatted(Spelling.quote(id)));
    }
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
    unexplained.preamble(table);
    unexplained.secondHeader(table, table.rows(), EndColumns::isName);
    unexplained.times(
        table,
        Unexplained.suspects(table, others),
        List.of(source, target),
        false,
        "The rows of one pair count as parallel edges, whose capacities add up. Keep the rows of one time.");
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
    unexplained.secondHeader(table, table.allRows(), EndColumns::isName);
    StreamSupport.stream(table.allRows().spliterator(), false)
        .filter(row -> !EdgeTable.hasNoText(row))
        .findFirst()
        .ifPresent(
            row ->
                unexplained.column(
                    "The third cell of line %s, %s, is no weight. If the first two are the ends of the edge, write the header %s above the first edge."
                        .formatted(
                            row.line(),
                            Spelling.quote(row.cell(WEIGHT)),
                            HeaderlessEdges.header(table, 3))));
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
        checkSpelling(id);
        checkBrackets(id);
      }
    }
    Map<String, String> all = new HashMap<>(values);
    all.putAll(dictionaries.byLine().getOrDefault(row.line(), Map.of()));
    network.add(new Edge(row.cell(source), row.cell(target), true, Attributes.of(all)));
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
