package weir.model.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.api.BadInputException;

/** Finds a table's separator and its header from the first rows of its file. */
final class CsvLayout {
  private static final int SAMPLE_ROWS = 60;
  private static final int COMMENTS = 30;
  private static final int SAMPLE_CELLS = 4 * Limits.COLUMNS;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\\t ])");
  private static final Pattern FIGURES = Pattern.compile("|[-+.]?\\d[-+\\d\\s.,:/TZeE]*");
  private static final Pattern ONE_NUMBER = Pattern.compile("-?[\\d.\\h]+(,[-+\\d.eE]+)?");

  private static final Pattern WRAPPED = Pattern.compile("(?m)^\"((?:[^\"\\n]++|\"\")*+)\"[;,]*+$");
  private static final Pattern QUOTE_OR_GAP = Pattern.compile("(\"[^\"\\n]*+\")|(?<=[^\\s#])\\h++");

  private CsvLayout() {}

  /** Undoes what a spreadsheet does to lines that it took for one cell each: it quotes them. */
  static TextFile unwrapped(TextFile file, Predicate<String> known) {
    List<String> top =
        file.head()
            .lines()
            .limit(2)
            .map(WRAPPED::matcher)
            .filter(Matcher::matches)
            .map(line -> line.group(1))
            .toList();
    if (top.size() < 2 || !top.stream().allMatch(line -> line.matches("(?s).*[,;\t].*"))) {
      return file;
    }
    return Numerals.isNumber(top.get(1))
            && !Arrays.stream(top.get(0).split(",", -1)).allMatch(known)
        ? file
        : file.rewritten(
            WRAPPED
                .matcher(file.text())
                .replaceAll(line -> Matcher.quoteReplacement(line.group(1).replace("\"\"", "\""))));
  }

  /** Whether what seems one column is several, with spaces that stand between no thousands. */
  static boolean isSpaced(TextFile file, Predicate<String> known) {
    List<CsvTable.Row> all = sample(file, CsvRows.NO_SEPARATOR);
    List<String> lines = withoutComments(all).stream().map(row -> row.cell(0)).toList();
    if (lines.isEmpty()) {
      return false;
    }
    String last = lines.get(lines.size() - 1);
    String[] words = last.split("\\h+", -1);
    return words.length > 1
        && Numerals.isNumber(words[words.length - 1])
        && lines.stream().allMatch(line -> line.split("\\h+", -1).length == words.length)
        && (!lines.stream().skip(1).allMatch(Numerals::isNumber)
            || Arrays.stream(all.get(0).asHeader().get(0).split("\\h+", -1)).allMatch(known));
  }

  /** The file with one {@link CsvRows#SPACES} for each run of spaces and tabs outside quotes. */
  static TextFile splitAtSpaces(TextFile file) {
    return file.rewritten(
        QUOTE_OR_GAP
            .matcher(file.text())
            .replaceAll(part -> part.group(1) == null ? String.valueOf(CsvRows.SPACES) : "$1"));
  }

  /** The separator that splits most rows alike. A comma may be a decimal mark, so it comes late. */
  static char separator(TextFile file) {
    Matcher declared = DECLARED.matcher(file.head());
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    char best = CsvRows.NO_SEPARATOR;
    long mostAlike = 0;
    for (char separator : new char[] {'\t', ';', ',', '|'}) {
      List<CsvTable.Row> rows = sample(file, separator);
      int fields = usual(rows, CsvTable.Row::fields);
      long alike = rows.stream().filter(row -> row.fields() >= fields).count();
      if (fields > 1 && alike > mostAlike && !(separator == ',' && isOneColumn(rows))) {
        best = separator;
        mostAlike = alike;
      }
    }
    return best;
  }

  /** Whether the commas are decimal marks, below a header of one name. */
  private static boolean isOneColumn(List<CsvTable.Row> sample) {
    List<CsvTable.Row> rows = withoutComments(sample);
    int first = rows.size();
    while (first > 0
        && ONE_NUMBER.matcher(String.join(",", rows.get(first - 1).cells())).matches()) {
      first--;
    }
    // A header of numbers below a title, such as 0,1, is told apart by the points below it.
    boolean points =
        rows.stream().skip(first).anyMatch(row -> row.cell(0).matches("\\d+\\.\\d{1,2}|0\\.\\d+"));
    return first > 0
        && rows.get(first - 1).fields() == 1
        && !points
        && rows.get(first - 1).line() + 1 == rows.get(Math.min(first, rows.size() - 1)).line();
  }

  /**
   * The row above the data with most known names; or else the first that is as wide as the data.
   */
  static CsvTable.Row header(TextFile file, char separator, Predicate<String> known) {
    List<CsvTable.Row> rows = sample(file, separator);
    if (rows.isEmpty()) {
      // What ended the sample, if anything did, is the better message.
      new CsvRows(file, separator).forEachRemaining(row -> {});
      throw file.problem("is empty. Save or export it again.");
    }
    int width = usual(rows, row -> row.cells().size());
    int most = withoutComments(rows).stream().mapToInt(CsvTable.Row::fields).max().orElse(0);
    CsvTable.Row best = rows.get(0);
    long bestScore = -1;
    int widest = 0;
    for (CsvTable.Row row : rows) {
      List<String> cells = row.asHeader();
      if (row.isComment() && cells.size() > most && most > 0) {
        continue; // a sentence, since it has more words than any row has cells
      }
      boolean wide = cells.size() >= width;
      boolean data = wide && cells.stream().allMatch(CsvLayout::isFigures);
      long names = cells.stream().distinct().filter(known).count();
      // VMs are often named by numbers, so a header can look like data.
      if (data && (cells.size() <= widest || (widest > 1 && names < cells.size() - 1))) {
        break;
      }
      // In the long form, rows of data hold known names too, but beside other figures.
      boolean figures =
          cells.stream().anyMatch(cell -> !cell.isEmpty() && isFigures(cell) && !known.test(cell));
      long score = wide ? 2 + (figures ? 0 : names) : Math.min(1, cells.size() - 1);
      if (score > bestScore) {
        best = row;
        bestScore = score;
      }
      if (data) {
        break;
      }
      widest = Math.max(widest, cells.size());
    }
    return best;
  }

  static boolean isFigures(String cell) {
    return FIGURES.matcher(cell).matches();
  }

  /** The median over the later rows, which no title reaches into. */
  private static int usual(List<CsvTable.Row> rows, ToIntFunction<CsvTable.Row> measure) {
    List<CsvTable.Row> plain = withoutComments(rows);
    int[] sizes = plain.stream().skip(plain.size() / 2).mapToInt(measure).sorted().toArray();
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
  }

  private static List<CsvTable.Row> withoutComments(List<CsvTable.Row> rows) {
    return rows.stream().filter(row -> !row.isComment()).toList();
  }

  private static List<CsvTable.Row> sample(TextFile file, char separator) {
    List<CsvTable.Row> sample = new ArrayList<>();
    CsvRows rows = new CsvRows(file, separator);
    try {
      int cells = 0;
      while (sample.size() < SAMPLE_ROWS && cells < SAMPLE_CELLS && rows.hasNext()) {
        CsvTable.Row row = rows.next();
        // Of a long comment, only the end may hold the header.
        if (row.isComment() && sample.size() == COMMENTS && withoutComments(sample).isEmpty()) {
          cells -= sample.remove(0).fields();
        }
        sample.add(row);
        cells += row.fields();
      }
      return sample;
    } catch (BadInputException e) {
      // Either this is the wrong separator, or reading the table will meet the fault again.
      return sample;
    }
  }
}
