package weir.model.input;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/**
 * The columns of a CSV file with a row for each {@code T}. Numbers have full precision, one that
 * does not exist leaves its cell empty, and no text can be taken for a formula.
 */
public final class CsvSheet<T> {
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠].*|[\\t\\r].*", Pattern.DOTALL);
  private static final Pattern NEGATIVE = Pattern.compile("-\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  /** Spreadsheets in many locales split at semicolons, which would lay bare what follows one. */
  private static final QuoteStrategy QUOTING =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.contains(";") || value.contains("\t");
        }
      };

  private final List<String> headings = new ArrayList<>();
  private final List<Function<T, String>> cells = new ArrayList<>();

  public CsvSheet<T> text(String heading, Function<T, Object> value) {
    headings.add(inert(heading));
    cells.add(item -> inert(value.apply(item).toString()));
    return this;
  }

  public CsvSheet<T> number(String heading, ToDoubleFunction<T> value) {
    return text(
        heading,
        item -> {
          double number = value.applyAsDouble(item);
          return Double.isFinite(number) ? Double.toString(number) : "";
        });
  }

  public void write(Path file, List<T> items) {
    AtomicFile.write(
        file,
        out -> {
          try (CsvWriter csv =
              CsvWriter.builder()
                  .lineDelimiter(LineDelimiter.LF)
                  .quoteStrategy(QUOTING)
                  .build(out)) {
            csv.writeRecord(headings);
            items.forEach(item -> csv.writeRecord(cells.stream().map(c -> c.apply(item)).toList()));
          }
        });
  }

  private static String inert(String text) {
    return FORMULA.matcher(text).matches() && !NEGATIVE.matcher(text).matches() ? "'" + text : text;
  }
}
