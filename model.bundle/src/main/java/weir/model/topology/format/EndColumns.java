package weir.model.topology.format;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import weir.model.input.CsvTable;
import weir.model.input.Spelling;

/** The columns of an edge list that hold the two ends of each edge. */
record EndColumns(int source, int target) {
  private static final Pattern SOURCE =
      Pattern.compile("(source|src|from|origin|start)(node|vm|city|router|site)?(id|name)?");
  private static final Pattern TARGET =
      Pattern.compile("(target|dst|dest|destination|to|end)(node|vm|city|router|site)?(id|name)?");
  private static final Pattern NUMBERED =
      Pattern.compile("(node|vm|city|router|site|end|endpoint|vertex)(id)?[12ab]");

  /** Whether a cell could be the header of an end. */
  static boolean isName(String cell) {
    return Stream.of(SOURCE, TARGET, NUMBERED).anyMatch(name -> matches(name, cell));
  }

  /** The columns that a table's header names as ends, if it does. */
  static Optional<EndColumns> of(CsvTable table) {
    List<String> header = table.header();
    boolean uAndV = header.stream().limit(2).toList().equals(List.of("u", "v"));
    return of(header)
        .or(() -> Optional.of(new EndColumns(0, 1)).filter(first -> uAndV))
        .filter(ends -> matches(SOURCE, header.get(ends.source)) || !ends.namesNodes(table));
  }

  /** The places of the names that stand for ends, if there are both. */
  static Optional<EndColumns> of(List<String> header) {
    int[] sources = columns(header, SOURCE);
    int[] targets = columns(header, TARGET);
    if (sources.length > 0 && targets.length > 0) {
      return Optional.of(new EndColumns(sources[0], targets[0]));
    }
    int[] numbered = columns(header, NUMBERED);
    return numbered.length == 2
        ? Optional.of(new EndColumns(numbered[0], numbered[1]))
        : Optional.empty();
  }

  /** {@code start} and {@code end} may be times, so they come after all other names. */
  private static int[] columns(List<String> header, Pattern name) {
    return IntStream.range(0, header.size())
        .filter(column -> matches(name, header.get(column)))
        .boxed()
        .sorted(Comparator.comparing(column -> header.get(column).matches("(?i)start|end")))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Headers such as {@code u} and {@code site 1} may turn out to be two of the nodes. */
  private boolean namesNodes(CsvTable table) {
    List<String> names = List.of(table.header().get(source), table.header().get(target));
    return StreamSupport.stream(table.rows().spliterator(), false)
        .filter(row -> !row.cells().equals(table.header()))
        .anyMatch(row -> names.contains(row.cell(source)) || names.contains(row.cell(target)));
  }

  private static boolean matches(Pattern name, String cell) {
    return name.matcher(Spelling.key(cell).replace("-", "")).matches();
  }
}
