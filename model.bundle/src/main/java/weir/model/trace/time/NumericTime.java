package weir.model.trace.time;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/** What a column of times means when it holds numbers. Its range tells. */
public enum NumericTime {
  PLAIN("plain numbers", 0, 0, 1),
  SPREADSHEET("a spreadsheet's day numbers", 30_000, 60_000, 1),
  DIGITS("dates in digits, year first", 0, 0, 1),
  UNIX_SECONDS("Unix seconds", 6e8, 4e9, 1),
  UNIX_MILLISECONDS("Unix milliseconds", 6e11, 4e12, 1e3),
  UNIX_MICROSECONDS("Unix microseconds", 6e14, 4e15, 1e6),
  UNIX_NANOSECONDS("Unix nanoseconds", 6e17, 4e18, 1e9);

  private static final double SPREADSHEET_DAY_OF_1970 = 25_569;

  private final String words;
  private final double least;
  private final double most;
  private final double perSecond;

  NumericTime(String words, double least, double most, double perSecond) {
    this.words = words;
    this.least = least;
    this.most = most;
    this.perSecond = perSecond;
  }

  /**
   * The meaning that fits all numbers.
   *
   * @param dated whether the header speaks of dates
   */
  public static NumericTime of(double[] numbers, boolean dated) {
    if (Arrays.stream(numbers).allMatch(number -> digits(number).isPresent())) {
      return DIGITS;
    }
    DoubleSummaryStatistics range = Arrays.stream(numbers).summaryStatistics();
    boolean days = dated || Arrays.stream(numbers).anyMatch(number -> number != Math.rint(number));
    return Arrays.stream(values())
        .filter(kind -> kind.least <= range.getMin() && range.getMax() < kind.most)
        .filter(kind -> kind != SPREADSHEET || days)
        .findFirst()
        .orElse(PLAIN);
  }

  public Stamp stamp(double number) {
    return switch (this) {
      case SPREADSHEET -> new Stamp(Math.rint((number - SPREADSHEET_DAY_OF_1970) * 86_400), true);
      case DIGITS -> digits(number).orElseThrow();
      default -> new Stamp(number / perSecond, false);
    };
  }

  public String words() {
    return words;
  }

  /** Reads 20240131, and that with hours, minutes and seconds after it. */
  private static Optional<Stamp> digits(double number) {
    String text = Long.toString((long) number);
    if (number != Math.rint(number)
        || text.length() < 8
        || text.length() > 14
        || text.length() % 2 == 1) {
      return Optional.empty();
    }
    return Dates.parse(text.substring(0, 8) + "T" + (text + "000000").substring(8, 14), null);
  }
}
