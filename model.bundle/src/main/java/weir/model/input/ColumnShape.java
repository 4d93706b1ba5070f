package weir.model.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a column that no reader uses looks like. Its words are far looser than those of the readers,
 * since they only raise a doubt.
 */
final class ColumnShape {
  private static final int MOST_DISTINCT = 100_000;
  private static final Pattern TIME_WORD =
      Pattern.compile(
          "(time|date)*(stamp|slot|step)?|ts?|tick|index|interval|period|epoch|round|sec(ond)?s?|minutes?|hours?|hr|day|week|month|quarter|year");
  private static final Pattern TIME_PART = Pattern.compile("time|date|period|hour|day|zeit|datum");
  private static final Pattern NAME_WORD =
      Pattern.compile(
          "(vm|link|node|server|host|machine|site|router|zone|region|area|country|location)?(id|name)?|.*_(id|name)");
  private static final Pattern SPELLED_TIME = Pattern.compile("\\d[-/:]\\d|^\\d{4}[- ]?[QWM]\\d");
  private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):(\\d\\d)(?::(\\d\\d))?");
  private static final Pattern UNIX_TIME = Pattern.compile("1\\d{9}(\\d{3})*");

  final int column;
  final String name;
  final String first;
  final Set<String> distinct = new HashSet<>();

  private final String word;
  private final Map<List<String>, String> latest = new HashMap<>();
  private long rows;
  private long changes;
  private long rises;
  private long falls;
  private double step = Double.NaN;
  private boolean uneven;

  ColumnShape(List<String> header, List<CsvTable.Row> top, int column) {
    this.column = column;
    this.name = header.get(column);
    this.word = Spelling.key(name.split("[(\\[]", 2)[0]);
    this.first =
        top.stream()
            .map(row -> row.cell(column))
            .filter(cell -> !CsvNumbers.isEmpty(cell))
            .findFirst()
            .orElse("");
  }

  /** Takes the cell of the next row, which belongs to the series with the given names. */
  void add(List<String> series, String cell) {
    if (CsvNumbers.isEmpty(cell)) {
      return;
    }
    rows++;
    if (distinct.size() < MOST_DISTINCT) {
      distinct.add(cell);
    }
    String before = latest.put(series, cell);
    if (before != null && !before.equals(cell)) {
      double gap = value(cell) - value(before);
      changes++;
      rises += gap > 0 ? 1 : 0;
      falls += gap < 0 ? 1 : 0;
      step = gap > 0 && Double.isNaN(step) ? gap : step;
      // Hours and days start again.
      uneven |= !(Math.abs(gap - step) <= 0.15 * step) && !(gap < 0 && value(cell) <= 1);
    }
  }

  boolean isText() {
    return !first.isEmpty() && !Numerals.isNumber(first);
  }

  boolean hasNameHeader() {
    return !word.isEmpty()
        && (NAME_WORD.matcher(word).matches() || NAME_WORD.matcher(name).matches());
  }

  boolean mayBeTimes() {
    return hasTimeHeader()
        || TIME_PART.matcher(word).find()
        || isTime(first)
        || UNIX_TIME.matcher(first).matches();
  }

  /** Numbers that go up and down under a header such as "response time" are values. */
  boolean isTimes() {
    return varies() && mayBeTimes() && (isText() || hasTimeHeader() || rises == 0 || falls == 0);
  }

  boolean isNames() {
    return varies() && !isTimes() && (isText() || hasNameHeader());
  }

  /** Whether the order of the file is that of these times, which may stand still for some rows. */
  boolean goesForward() {
    return !uneven && falls <= rises;
  }

  boolean changesInEachRow() {
    return changes == rows - latest.size();
  }

  boolean recurs() {
    return distinct.size() < MOST_DISTINCT && 4L * distinct.size() <= 3 * rows;
  }

  boolean alternates() {
    return 2 * changes > rows;
  }

  static boolean isTime(String cell) {
    return SPELLED_TIME.matcher(cell).find() && !cell.matches("\\p{L}.*");
  }

  private boolean varies() {
    return changes > 0;
  }

  private boolean hasTimeHeader() {
    return !word.isEmpty() && TIME_WORD.matcher(word).matches();
  }

  private static double value(String cell) {
    Matcher clock = CLOCK.matcher(cell);
    if (!clock.lookingAt()) {
      return Numerals.parse(cell, cell.contains(",") ? ',' : '.');
    }
    return 3600.0 * Integer.parseInt(clock.group(1))
        + 60.0 * Integer.parseInt(clock.group(2))
        + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)));
  }
}
