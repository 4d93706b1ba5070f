package weir.model.trace.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads dates in the spellings of ISO 8601, spreadsheets and data portals. */
public final class Dates {
  private static final int LONGEST = 100;
  private static final String ZONE =
      "\\(?(?<zone>Z|UTC|GMT|[CEW]ES?T)?(?<offset>[-+]\\d\\d(?::?\\d\\d)?)?\\)?";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?";
  private static final String REST =
      "(?:(?:,? +|[T_-])"
          + "(?<hour>\\d{1,2})(?:(?<mark>[:.-]?)(?<minute>\\d\\d)(?:\\k<mark>(?<second>\\d\\d(?:[.,]\\d+)?))?)?"
          + " ?(?<half>[AP]M)? ?"
          + ZONE
          + ")?(?: [-–] .*)?";
  private static final Pattern YEAR_FIRST =
      date("(?<year>\\d{4})(?<gap>[-/.])(?<month>\\d\\d?)\\k<gap>(?<day>\\d\\d?)");
  private static final Pattern COMPACT =
      date("(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)");
  private static final Pattern YEAR_LAST =
      date("(?<day>\\d\\d?)(?<gap>[-/.])(?<month>\\d\\d?)\\k<gap>(?<year>\\d{4}|(?<!-)\\d\\d)");
  private static final Pattern DAY_AND_NAME =
      date("(?<day>\\d\\d?)\\.?[ -]?(?<month>\\p{L}{3,9})\\.?[ -]?(?<year>\\d{4}|\\d\\d)");
  private static final Pattern NAME_AND_DAY =
      date("(?<month>\\p{L}{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})");
  private static final Pattern MONTH =
      date("(?<year>(?:19|20)\\d\\d)-(?<month>\\d\\d)$(?<day>\\d)?");
  private static final List<Pattern> SPELLINGS =
      List.of(YEAR_FIRST, YEAR_LAST, COMPACT, DAY_AND_NAME, NAME_AND_DAY, MONTH);
  private static final List<String> MONTHS =
      List.of(
          "jan",
          "feb",
          "mar mär mrz",
          "apr",
          "may mai",
          "jun",
          "jul",
          "aug",
          "sep",
          "oct okt",
          "nov",
          "dec dez");
  private static final Map<String, Integer> HOURS_AHEAD =
      Map.of("WEST", 1, "CET", 1, "CEST", 2, "EET", 2, "EEST", 3);

  private Dates() {}

  /**
   * The time that a text spells, or the start of an interval such as {@code A - B}.
   *
   * @param order for dates with the year last; null takes the day first where dots part them
   */
  public static Optional<Stamp> parse(String text, @Nullable DateOrder order) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    for (Pattern spelling : SPELLINGS) {
      Matcher date = spelling.matcher(text.replace('\u00a0', ' ').replace('\u202f', ' '));
      if (date.matches()) {
        try {
          return Optional.of(
              stamp(date, spelling.equals(YEAR_LAST) && order == DateOrder.MONTH_FIRST));
        } catch (DateTimeException e) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a text is a date in either order. */
  public static boolean isDate(String text) {
    return parse(text, DateOrder.DAY_FIRST)
        .or(() -> parse(text, DateOrder.MONTH_FIRST))
        .isPresent();
  }

  /** Whether a text is a date such as 03/04/2024, whose spelling does not tell its order. */
  public static boolean needsOrder(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    return date.lookingAt()
        && !date.group("gap").equals(".")
        && number(date, "day") != number(date, "month");
  }

  private static Stamp stamp(Matcher date, boolean swapped) {
    int year = number(date, "year");
    int month = month(date.group("month"));
    int day = date.group("day") == null ? 1 : number(date, "day");
    LocalDate calendar =
        LocalDate.of(
            year >= 100 ? year : year + (year < 70 ? 2000 : 1900),
            swapped ? day : month,
            swapped ? month : day);
    double seconds = calendar.toEpochDay() * 86_400.0 + secondOfDay(date);
    String zone = date.group("zone");
    String offset = date.group("offset");
    ZoneOffset ahead =
        ZoneOffset.ofTotalSeconds(
            (zone == null ? 0 : 3600 * HOURS_AHEAD.getOrDefault(zone.toUpperCase(Locale.ROOT), 0))
                + (offset == null ? 0 : ZoneOffset.of(offset).getTotalSeconds()));
    return new Stamp(
        seconds - ahead.getTotalSeconds(), zone == null && offset == null, ahead.getTotalSeconds());
  }

  private static double secondOfDay(Matcher date) {
    int hour = number(date, "hour");
    int minute = number(date, "minute");
    String secondText = date.group("second");
    double second = secondText == null ? 0 : Double.parseDouble(secondText.replace(',', '.'));
    String half = date.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
    }
    double ofDay = hour * 3600.0 + minute * 60.0 + second;
    if (minute > 59 || second >= 61 || ofDay > 86_400) {
      throw new DateTimeException("No such time of day");
    }
    return ofDay;
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    String start = text.substring(0, 3).toLowerCase(Locale.ROOT);
    return 1
        + IntStream.range(0, 12).filter(i -> MONTHS.get(i).contains(start)).findFirst().orElse(-1);
  }

  private static int number(Matcher date, String group) {
    String digits = date.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static Pattern date(String date) {
    return Pattern.compile(WEEKDAY + date + REST, Pattern.CASE_INSENSITIVE);
  }
}
