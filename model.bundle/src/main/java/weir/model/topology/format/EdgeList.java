package weir.model.topology.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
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
  private static final List<String> SOURCES =
      List.of(
          "source",
          "src",
          "from",
          "node1",
          "nodea",
          "sourcenode",
          "fromnode",
          "sourceid",
          "fromnodeid",
          "origin",
          "start",
          "vm1",
          "srcnode",
          "fromid");
  private static final List<String> TARGETS =
      List.of(
          "target",
          "dst",
          "dest",
          "destination",
          "to",
          "node2",
          "nodeb",
          "targetnode",
          "tonode",
          "targetid",
          "tonodeid",
          "end",
          "vm2",
          "dstnode",
          "toid");
  private static final Pattern FRACTION = Pattern.compile("-?\\d++[.,]\\d++");
  private static final String CURE =
      " For a list of edges, write the header source,target above it. " + TopologyFiles.KNOWN;

  private final TextFile file;
  private final CsvTable table;
  private final TopologyBuilder network;
  private long cells;

  private EdgeList(TextFile file) {
    this.file = file;
    table =
        CsvTable.read(
            file,
            name -> SOURCES.contains(Spelling.key(name)) || TARGETS.contains(Spelling.key(name)));
    network = new TopologyBuilder(file.name());
  }

  static Topology read(TextFile file) {
    EdgeList list = new EdgeList(spacesAsSeparators(file));
    OptionalInt source = list.table.column(SOURCES.toArray(String[]::new));
    OptionalInt target = list.table.column(TARGETS.toArray(String[]::new));
    if (source.isPresent() && target.isPresent()) {
      list.readNamedColumns(source.getAsInt(), target.getAsInt());
    } else if (list.startsWithUAndV()) {
      list.readNamedColumns(0, 1);
    } else {
      list.readWithoutHeader();
    }
    return list.network.build("edge list");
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

  /** Graph theory's names for the ends of an edge, unless they turn out to be two of the nodes. */
  private boolean startsWithUAndV() {
    List<String> ends = List.of("u", "v");
    return table.header().stream().limit(2).toList().equals(ends)
        && StreamSupport.stream(table.rows().spliterator(), false)
            .noneMatch(row -> ends.contains(row.cell(0)) || ends.contains(row.cell(1)));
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
            row.line(),
            Spelling.quote(String.join(",", row.cells()))
                + " is not an edge of a topology."
                + CURE);
      }
      firstIsEdge |=
          row.line() > first.line() && (ends.contains(row.cell(0)) || ends.contains(row.cell(1)));
      add(row, 0, 1, row.cells().size() > 2 ? Map.of("weight", row.cell(2)) : Map.of());
    }
    if (!firstIsEdge) {
      throw file.problem(
          first.line(),
          Spelling.quote(String.join(",", first.cells()))
              + " could be a header or an edge."
              + CURE);
    }
  }

  private void add(Row row, int source, int target, Map<String, String> values) {
    cells += row.cells().size();
    Limits.check(cells, Limits.ELEMENTS, "cells in a list of edges", file.name());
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
