package weir.model.input;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import weir.model.input.CsvTable.Row;
import weir.model.text.Numbers;

/**
 * The rule for all readers: lines, a column of names or a column of times that a reading leaves
 * unexplained are a warning, or a refusal where the reading cannot be meant. Readers guess, and
 * what they leave over is the sign of a wrong guess.
 */
public final class Unexplained {
  private static final int TITLE_LINES = 2;
  private static final int SAMPLE = 20;
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

  private static final String NAMES_CURE =
      "If each has a series of its own, name this column in \"nameColumn\", and that of the values in \"valueColumn\", not in \"column\". If not, set \"nameColumn\": \"\".";

  private final Remarks remarks;

  public Unexplained(Remarks remarks) {
    this.remarks = remarks;
  }

  /** Lines that a reader passed over. */
  public void lines(long count, long first, String text, String where) {
    remarks.doubt(
        "Skipped %s %s, from line %s: %s. Check that no data is lost; a line that starts with # is a comment."
            .formatted(Numbers.count(count, "line"), where, first, Spelling.quote(text)));
  }

  /** What stands above a table's header, unless it is a title. */
  public void preamble(CsvTable table) {
    List<Row> rows = table.preamble();
    if (rows.size() > TITLE_LINES || !rows.stream().allMatch(Unexplained::isTitle)) {
      lines(
          rows.size(),
          rows.get(0).line(),
          table.spell(rows.get(0).cells()),
          "above the header in line " + table.headerLine());
    } else if (!rows.isEmpty()) {
      remarks.note("What stands above line " + table.headerLine() + " was skipped as a title.");
    }
  }

  /** A row that is the header of another table: it has headers' words, or text for all numbers. */
  public void secondHeader(CsvTable table, Iterable<Row> rows, Predicate<String> known) {
    List<Integer> numeric = null;
    for (Row row : rows) {
      if (numeric == null) {
        numeric =
            IntStream.range(0, row.cells().size())
                .filter(column -> Numerals.isNumber(row.cell(column)))
                .boxed()
                .toList();
      }
      boolean words =
          row.cells().stream().noneMatch(cell -> cell.chars().anyMatch(Character::isDigit));
      if (words
          && (row.cells().stream().filter(known).count() > 1
              || (!numeric.isEmpty()
                  && numeric.stream().map(row::cell).noneMatch(CsvNumbers::isEmpty)))) {
        remarks.doubt(
            "Line %s, %s, looks like the header of another table, but was read as data. Keep one table in the file."
                .formatted(row.line(), Spelling.quote(table.spell(row.cells()))));
        return;
      }
    }
  }

  /** A header of figures may be the first row of values, unless it is clearly a list of VMs. */
  public void header(CsvTable table, Predicate<String> isVm) {
    List<String> header = table.header();
    if (!table.headerLooksLikeData()) {
      return;
    }
    boolean vms = header.stream().distinct().filter(isVm).count() == header.size();
    boolean fractions =
        table.top(1).stream()
            .flatMap(row -> row.cells().stream())
            .allMatch(cell -> cell.matches(".*[.,].*"));
    boolean counting =
        IntStream.range(1, header.size())
            .allMatch(
                i ->
                    Numerals.parse(header.get(i), '.')
                        == Numerals.parse(header.get(i - 1), '.') + 1);
    if (!vms || header.size() < (fractions ? 2 : counting ? 3 : 5)) {
      String example = table.spell(List.of("0", "1", "2").subList(0, Math.min(3, header.size())));
      remarks.doubt(
          "Line %s has only numbers, but was taken as the header. If it is one, start it with #. If not, write a header above it, such as # %s%s."
              .formatted(
                  table.headerLine(),
                  example,
                  header.size() > 3 ? " and so on to " + (header.size() - 1) : ""));
    }
  }

  /**
   * In a table without times: names down the side, and numbers or times along the header.
   *
   * @param meant whether a header is sure to stand for a series
   */
  public void turnedRound(CsvTable table, Predicate<String> meant) {
    List<String> header = table.header();
    List<Integer> slots =
        IntStream.range(0, header.size())
            .filter(
                column ->
                    header.get(column).matches("\\d+") || ColumnShape.isTime(header.get(column)))
            .boxed()
            .toList();
    if (slots.size() < 3) {
      return;
    }
    shapes(table, IntStream.range(0, slots.get(0)).boxed().toList()).stream()
        .filter(shape -> !shape.mayBeTimes() && (shape.isText() || shape.hasNameHeader()))
        .findFirst()
        .ifPresent(
            names ->
                raise(
                    table,
                    !slots.stream().map(header::get).allMatch(meant),
                    "It seems to have a row for each name in %s, and a column for each slot. Turn it round; or set \"timeColumn\": \"\" if its rows are the slots."
                        .formatted(Spelling.quote(names.name))));
  }

  /** Those of a table's unused columns that {@link #times} and {@link #names} should look at. */
  public static List<Integer> suspects(CsvTable table, List<Integer> unused) {
    return shapes(table, unused).stream()
        .filter(shape -> shape.isText() || shape.hasNameHeader() || shape.mayBeTimes())
        .map(shape -> shape.column)
        .toList();
  }

  /**
   * Times that the reader did not go by.
   *
   * @param series the columns that tell whom a row belongs to
   * @param inTurn whether it took the rows one after another, which times that rise evenly confirm
   */
  public void times(
      CsvTable table, List<Integer> suspects, List<Integer> series, boolean inTurn, String cure) {
    List<ColumnShape> candidates =
        shapes(table, suspects).stream().filter(ColumnShape::mayBeTimes).toList();
    List<ColumnShape> times =
        survey(table, candidates, series).stream().filter(ColumnShape::isTimes).toList();
    boolean counted = inTurn && times.stream().anyMatch(ColumnShape::changesInEachRow);
    times.stream()
        .filter(shape -> !counted || !shape.goesForward())
        .findFirst()
        .ifPresent(shape -> remarks.doubt(unused(shape, "times") + cure));
  }

  /**
   * Names that may part the rows of one series into several.
   *
   * @param timed whether times vouch that rows in long runs of one name follow one another
   * @param picked whether the scenario picks the column of values, which cannot be meant for the
   *     rows of several VMs at once
   */
  public void names(
      CsvTable table,
      List<Integer> suspects,
      List<Integer> series,
      boolean timed,
      boolean picked,
      Predicate<String> isVm) {
    for (ColumnShape shape : survey(table, shapes(table, suspects), series)) {
      boolean vms = shape.distinct.stream().anyMatch(isVm);
      boolean sure =
          shape.isText() ? vms || (shape.hasNameHeader() && shape.recurs()) : vms && shape.recurs();
      if (shape.isNames() && (sure || (shape.recurs() && (!timed || shape.alternates())))) {
        raise(
            table,
            sure && picked,
            unused(shape, "names")
                + (series.isEmpty()
                    ? NAMES_CURE
                    : "Keep the rows of one of them, or remove the column."));
      }
    }
  }

  /** A column that was read, but not as what its cells look like. */
  public void column(String doubt) {
    remarks.doubt(doubt);
  }

  /** Words, and no figure in a cell of its own. */
  private static boolean isTitle(Row row) {
    return WORD.matcher(row.cell(0)).find() && row.cells().stream().noneMatch(Numerals::isNumber);
  }

  private void raise(CsvTable table, boolean refuse, String doubt) {
    if (refuse) {
      throw table.file().problem(doubt);
    }
    remarks.doubt(doubt);
  }

  private static String unused(ColumnShape shape, String what) {
    return "The column %s seems to hold %s, such as %s, but is not used. "
        .formatted(Spelling.quote(shape.name), what, Spelling.quote(shape.first));
  }

  private static List<ColumnShape> shapes(CsvTable table, List<Integer> columns) {
    List<Row> top = table.top(SAMPLE);
    return columns.stream().map(column -> new ColumnShape(table.header(), top, column)).toList();
  }

  private static List<ColumnShape> survey(
      CsvTable table, List<ColumnShape> shapes, List<Integer> series) {
    for (Row row : shapes.isEmpty() ? List.<Row>of() : table.rows()) {
      List<String> names = series.stream().map(row::cell).toList();
      shapes.forEach(shape -> shape.add(names, row.cell(shape.column)));
    }
    return shapes;
  }
}
