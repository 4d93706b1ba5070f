package weir.model.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/**
 * A table as people save it: with commas, semicolons, tabs, bars or spaces, a title above the
 * header, blank rows and ragged ends. Rows are parsed anew on each pass, so a large table costs
 * little memory.
 */
public final class CsvTable {
  private final TextFile file;
  private final char separator;
  private final Row header;
  private final List<String> names;

  /**
   * A row that is not blank.
   *
   * @param cells stripped, without the empty ones at the end
   * @param fields how many cells it has with the empty ones
   */
  public record Row(long line, List<String> cells, int fields) {
    /** The cell in a column, which is empty past the row's end. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether the row starts with {@code #}, and not with a spreadsheet's error such as #N/A. */
    boolean isComment() {
      return cell(0).startsWith("#")
          && !cell(0).matches("#+[A-Z/0]+[!?]?|#{4,}")
          && !(cells.size() > 1 && cell(0).matches("###?"));
    }

    /** NumPy and gnuplot write the header as a comment. */
    List<String> asHeader() {
      List<String> names = new ArrayList<>(cells);
      names.set(0, cell(0).replaceFirst("^#\\s*(?=.)", ""));
      return List.copyOf(names);
    }
  }

  private CsvTable(TextFile file, char separator, Predicate<String> known) {
    Limits.check(
        file.lines(line -> !line.isEmpty(), Limits.ROWS + 1L),
        Limits.ROWS,
        "rows in a table",
        file.name());
    this.file = file;
    this.separator = separator;
    this.header = CsvLayout.header(file, separator, known);
    this.names = header.asHeader();
    // A row with too many cells to be split passes for one long cell.
    long unsplit = header.cell(0).chars().filter(c -> c == ',' || c == ';' || c == '\t').count();
    Limits.check(unsplit + 1, Limits.COLUMNS, "columns", file.name());
  }

  /** Reads a table, and tells its header from titles and group names by the names it may hold. */
  public static CsvTable read(TextFile file, Predicate<String> known) {
    TextFile plain = CsvLayout.unwrapped(file, known);
    char separator = CsvLayout.separator(plain);
    return separator == CsvRows.NO_SEPARATOR && CsvLayout.isSpaced(plain, known)
        ? spaced(plain, known)
        : new CsvTable(plain, separator, known);
  }

  /** Reads a table whose cells are separated by spaces and tabs, whatever else they hold. */
  public static CsvTable spaced(TextFile file, Predicate<String> known) {
    return new CsvTable(CsvLayout.splitAtSpaces(file), CsvRows.SPACES, known);
  }

  /** Cells as a line of this table. */
  public String spell(List<String> cells) {
    return String.join(
        separator == CsvRows.NO_SEPARATOR
            ? ","
            : separator == CsvRows.SPACES ? " " : String.valueOf(separator),
        cells);
  }

  public TextFile file() {
    return file;
  }

  public List<String> header() {
    return names;
  }

  public long headerLine() {
    return header.line();
  }

  /** The column of the first of these names that the header has, by {@link Spelling#key}. */
  public OptionalInt column(String... names) {
    List<String> keys = header().stream().map(Spelling::key).toList();
    return Arrays.stream(names)
        .mapToInt(name -> keys.indexOf(Spelling.key(name)))
        .filter(column -> column >= 0)
        .findFirst();
  }

  /** The rows below the header. One with more cells than the header is refused. */
  public Iterable<Row> rows() {
    return () -> stream().filter(row -> row.line() > header.line()).map(this::fitting).iterator();
  }

  /** The header and the rows below it, for a table that turns out to have no header. */
  public Iterable<Row> allRows() {
    return () -> stream().filter(row -> row.line() >= header.line()).iterator();
  }

  /**
   * Reads the numbers of some columns.
   *
   * @param decimalMark a point or a comma; null to go by the cells of those columns
   */
  public CsvNumbers numbers(Collection<Integer> columns, @Nullable Character decimalMark) {
    return new CsvNumbers(this, rows(), columns, decimalMark);
  }

  /** The first few rows below the header. */
  public List<Row> top(int count) {
    return StreamSupport.stream(rows().spliterator(), false).limit(count).toList();
  }

  /** Reads the numbers of a column in {@link #allRows}. */
  public CsvNumbers allNumbers(int column) {
    return new CsvNumbers(this, allRows(), List.of(column), null);
  }

  /** A refusal that names the file, the line and the column. */
  public BadInputException problem(Row row, int column, String message) {
    String name = header.cell(column);
    String label = name.isEmpty() ? Integer.toString(column + 1) : Spelling.quote(name);
    return new BadInputException(
        Code.SYNTAX,
        "",
        file.name() + ", line " + row.line() + ", column " + label + ": " + message);
  }

  /** The rows above the header that are no comments. */
  List<Row> preamble() {
    return stream().takeWhile(row -> row.line() < header.line()).toList();
  }

  /** Whether the header is only figures, and no {@code #} marks it. */
  boolean headerLooksLikeData() {
    return !header.isComment()
        && names.stream().allMatch(name -> !name.isEmpty() && CsvLayout.isFigures(name));
  }

  char separator() {
    return separator;
  }

  private Stream<Row> stream() {
    Spliterator<Row> rows =
        Spliterators.spliteratorUnknownSize(new CsvRows(file, separator), Spliterator.ORDERED);
    return StreamSupport.stream(rows, false).filter(row -> !row.isComment());
  }

  private Row fitting(Row row) {
    if (row.cells().size() > header.fields()) {
      throw file.problem(
          row.line(),
          "this row has %s cells, but the header in line %s has %s. %s"
              .formatted(
                  row.cells().size(),
                  header.line(),
                  header.fields(),
                  separator == ','
                      ? "Name every column, and put numbers with a comma in double quotes."
                      : "Name every column."));
    }
    return row;
  }
}
