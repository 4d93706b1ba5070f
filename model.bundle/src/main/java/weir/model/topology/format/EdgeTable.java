package weir.model.topology.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import weir.api.BadInputException;
import weir.model.input.CsvNumbers;
import weir.model.input.CsvTable;
import weir.model.input.CsvTable.Row;
import weir.model.input.Numerals;
import weir.model.input.TextFile;

/** Chooses between marks and spaces as the separator of an edge list, whose names may hold both. */
final class EdgeTable {
  private static final int SAMPLE = 200;

  private EdgeTable() {}

  static CsvTable read(TextFile file) {
    String first = file.head().lines().findFirst().orElse("");
    List<String> words = List.of(first.split("[\\h,;|]+", 0));
    boolean header = EndColumns.of(words).isPresent();
    CsvTable marked = CsvTable.read(file, EndColumns::isName);
    // A header that was typed above the rows may have another separator than they have.
    boolean typedHeader = header && EndColumns.of(marked).isEmpty();
    if (!typedHeader && fits(marked, true)) {
      return marked;
    }
    String text = header ? file.text().replace(first, String.join(" ", words)) : file.text();
    CsvTable spaced = CsvTable.spaced(file.rewritten(text), EndColumns::isName);
    if (!fits(spaced, true)) {
      return !first.contains(",") && top(marked).allMatch(row -> row.fields() == 1)
          ? spaced
          : marked;
    }
    boolean better =
        typedHeader
            || !fits(marked, false)
            || top(spaced).allMatch(row -> row.cells().size() == 3)
            || names(spaced) < names(marked);
    return better ? spaced : marked;
  }

  /** Whether rows have two ends each; without a header, and perhaps a weight. */
  private static boolean fits(CsvTable table, boolean weightsAreNumbers) {
    try {
      Optional<EndColumns> named = EndColumns.of(table);
      return top(table)
          .allMatch(
              row ->
                  named
                      .map(
                          ends ->
                              !row.cell(ends.source()).isEmpty()
                                  && !row.cell(ends.target()).isEmpty())
                      .orElseGet(
                          () ->
                              HeaderlessEdges.isEdge(row)
                                  && (!weightsAreNumbers || hasNoText(row))));
    } catch (BadInputException strayQuote) {
      return false;
    }
  }

  static boolean hasNoText(Row row) {
    return CsvNumbers.isEmpty(row.cell(2)) || Numerals.isNumber(row.cell(2));
  }

  /** Cut in the wrong places, the same VM turns up under several names. */
  private static long names(CsvTable table) {
    return top(table).map(HeaderlessEdges::ends).flatMap(List::stream).distinct().count();
  }

  private static Stream<Row> top(CsvTable table) {
    return StreamSupport.stream(table.allRows().spliterator(), false).limit(SAMPLE);
  }
}
