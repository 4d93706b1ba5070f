package weir.model.trace.format;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException.Code;
import weir.model.input.CsvTable;
import weir.model.input.Numerals;
import weir.model.input.Spelling;
import weir.model.input.Unexplained;
import weir.model.input.Words;
import weir.model.trace.time.Dates;

/** Tells the columns of times, names and values apart, by the header and the first rows. */
final class CsvRoleFinder {
  private static final int SAMPLE = 20;
  private static final Pattern TIME_OF_DAY =
      Pattern.compile("(?i)\\d\\d?:\\d\\d(:\\d\\d)?\\h?([AP]M)?");

  private final CsvTable table;
  private final List<String> header;
  private final List<String> keys;
  private final List<CsvTable.Row> sample;
  private final Predicate<String> wanted;

  /** The columns without a role so far. */
  private final Set<Integer> free = new TreeSet<>();

  private CsvRoleFinder(CsvTable table, Predicate<String> wanted) {
    this.table = table;
    this.header = table.header();
    this.keys = header.stream().map(Headers::key).toList();
    this.sample = table.top(SAMPLE);
    this.wanted = name -> wanted.test(name) || wanted.test(Headers.withoutUnit(name));
    IntStream.range(0, header.size()).forEach(free::add);
  }

  static CsvRoles find(
      CsvTable table,
      ReadOptions options,
      Predicate<String> wanted,
      Predicate<String> isVm,
      Unexplained unexplained) {
    return new CsvRoleFinder(table, wanted).roles(options, isVm, unexplained);
  }

  private CsvRoles roles(ReadOptions options, Predicate<String> isVm, Unexplained unexplained) {
    List<Integer> value = given(options.valueColumn(), "valueColumn");
    List<Integer> names = given(options.nameColumn(), "nameColumn");
    List<Integer> time =
        options.timeColumn() == null ? time() : given(options.timeColumn(), "timeColumn");
    boolean namesFirst = free.contains(0) && namesRows(0);
    free.removeIf(column -> header.get(column).isEmpty() || holds(column, this::isTime));
    boolean wide =
        value.isEmpty()
            && free.stream()
                .anyMatch(column -> isWanted(column) && !Headers.isValue(header.get(column)));
    if (wide && namesFirst && time.isEmpty() && options.timeColumn() == null) {
      throw table
          .file()
          .problem(
              "has the names of VMs or links both in its header and in its first column, so it is unclear where the slots are. Give it a row for each slot, or name the first column slot.");
    }
    if (time.isEmpty() && value.isEmpty() && options.timeColumn() == null) {
      unexplained.turnedRound(table, options.picksColumn() && wide ? name -> true : isVm);
    }
    Optional<TraceKind> market = market(time);
    if (options.nameColumn() == null && !wide) {
      names = market.isPresent() ? markets() : names();
    }
    List<Integer> counters =
        free.stream()
            .filter(
                column ->
                    Headers.COUNTER.contains(keys.get(column))
                        && !isWanted(column)
                        && holds(column, Numerals::isNumber))
            .toList();
    if (counters.size() < free.size() + value.size()) {
      counters.forEach(free::remove);
      // In the long form, only the counter shows which rows belong together.
      if (options.timeColumn() == null
          && time.isEmpty()
          && !names.isEmpty()
          && counters.size() == 1) {
        time = counters;
      }
    }
    if (value.isEmpty() && (!names.isEmpty() || keys.contains(Headers.INTER_ARRIVAL))) {
      value = value(names);
    }
    List<Integer> used = Stream.of(time, names, value).flatMap(List::stream).toList();
    List<Integer> unused =
        IntStream.range(0, header.size())
            .filter(
                column ->
                    !used.contains(column) && !isWanted(column) && !isVm.test(header.get(column)))
            .boxed()
            .toList();
    return new CsvRoles(
        market.orElse(format(time, names, value)),
        time,
        names,
        value.isEmpty() ? List.copyOf(free) : value,
        market.isPresent() ? List.of() : Unexplained.suspects(table, unused));
  }

  private TraceKind format(List<Integer> time, List<Integer> names, List<Integer> value) {
    if (!value.isEmpty() && keys.get(value.get(0)).equals(Headers.INTER_ARRIVAL)) {
      return TraceKind.COORD_SIM;
    }

    if (!time.isEmpty()
        && Set.of("datumvon", "startdate", "datum", "date").contains(keys.get(time.get(0)))
        && header.stream().anyMatch(name -> name.matches("(?i).*\\[.{1,4}/MWh].*"))) {
      return TraceKind.SMARD;
    }
    return names.isEmpty() ? TraceKind.WIDE_CSV : TraceKind.LONG_CSV;
  }

  /** ENTSO-E's exports and bulk files, and AWS's history saved as a table. */
  private Optional<TraceKind> market(List<Integer> time) {
    if (time.isEmpty()) {
      return Optional.empty();
    }
    if (keys.get(time.get(0)).equals("mtu")
        || keys.containsAll(List.of("resolutioncode", "areacode"))) {
      return Optional.of(TraceKind.ENTSO_E);
    }
    return keys.containsAll(List.of("spotprice", "instancetype"))
        ? Optional.of(TraceKind.AWS_SPOT)
        : Optional.empty();
  }

  private List<Integer> markets() {
    List<Integer> parts =
        free.stream().filter(column -> Headers.MARKET.contains(keys.get(column))).toList();
    parts.forEach(free::remove);
    return parts.isEmpty() ? names() : parts;
  }

  private List<Integer> time() {
    IntPredicate notEnd = column -> !Headers.END.contains(keys.get(column));
    IntPredicate dates = notEnd.and(column -> holds(column, this::isDate));
    IntPredicate clocks = notEnd.and(column -> holds(column, TIME_OF_DAY.asMatchPredicate()));
    List<Integer> time = take(Headers.TIME, dates, true);
    if (time.isEmpty()) {
      time = take(Headers.TIME, column -> !isWanted(column) && !clocks.test(column), false);
    }
    if (time.isEmpty() || holds(time.get(0), cell -> cell.contains(":"))) {
      return time;
    }
    int date = time.get(0);
    if (!holds(date, Dates::isDate)) {
      return time;
    }
    List<Integer> ofDay = take(Headers.TIME, clocks, true);
    if (ofDay.isEmpty()) {
      ofDay = take(Headers.HOUR, column -> !isWanted(column) && dividesDays(column, date), false);
    }
    return Stream.concat(time.stream(), ofDay.stream()).toList();
  }

  /** Whether a column has several whole numbers for one date. */
  private boolean dividesDays(int column, int date) {
    Map<String, String> seen = new HashMap<>();
    return holds(column, CsvTimes.HOUR.asMatchPredicate())
        && StreamSupport.stream(table.rows().spliterator(), false)
            .anyMatch(
                row ->
                    !seen.computeIfAbsent(row.cell(date), day -> row.cell(column))
                        .equals(row.cell(column)));
  }

  private List<Integer> names() {
    if (keys.stream().anyMatch(Headers.SOURCE::contains)
        && keys.stream().anyMatch(Headers.DESTINATION::contains)) {
      return Stream.of(Headers.SOURCE, Headers.DESTINATION)
          .flatMap(role -> take(role, column -> true, false).stream())
          .toList();
    }
    List<Integer> known =
        take(
            Headers.NAME,
            column -> holds(column, cell -> !Numerals.isNumber(cell) && wanted.test(cell)),
            true);
    if (!known.isEmpty()) {
      return known;
    }
    List<Integer> named = take(Headers.NAME, column -> true, false);
    return named.isEmpty() ? take(Headers.SOURCE, column -> true, false) : named;
  }

  private List<Integer> value(List<Integer> names) {
    List<Integer> numeric =
        free.stream().filter(column -> holds(column, Numerals::isNumber)).toList();
    List<Integer> named =
        free.stream().filter(column -> Headers.isValue(header.get(column))).toList();

    List<Integer> certain = take(Headers.MAIN_VALUE, column -> true, false);
    for (List<Integer> choice : List.of(certain, named, numeric, List.copyOf(free))) {
      if (choice.size() == 1) {
        return choice;
      }
    }
    throw table
        .file()
        .problem(
            "has the names %s in rows, but it is unclear which column holds their values. Name one of %s in \"valueColumn\"."
                .formatted(
                    Words.list(names.stream().map(header::get).toList()), Words.list(header)));
  }

  /** Gives a role to the fitting column with the likeliest name, or with any name if allowed. */
  private List<Integer> take(List<String> names, IntPredicate fits, boolean anyName) {
    Optional<Integer> best =
        free.stream()
            .filter(column -> (anyName || names.contains(keys.get(column))) && fits.test(column))
            .min(Comparator.comparingInt(column -> rank(names, keys.get(column))));
    best.ifPresent(free::remove);
    return best.stream().toList();
  }

  private static int rank(List<String> names, String key) {
    return names.contains(key) ? names.indexOf(key) : names.size();
  }

  private List<Integer> given(@Nullable String name, String key) {
    if (name == null || name.isEmpty()) {
      return List.of();
    }
    int column = table.column(name).orElse(keys.indexOf(Spelling.key(name)));
    if (column < 0) {
      throw table
          .file()
          .problem(
              Code.UNKNOWN_NAME,
              "has no column %s, which \"%s\" names. %s"
                  .formatted(Spelling.quote(name), key, Spelling.suggest(name, header)));
    }
    free.remove(column);
    return List.of(column);
  }

  /** Whether a column gives each row to a VM or link. Mere numbers may count slots as well. */
  private boolean namesRows(int column) {
    List<String> cells = sample.stream().limit(2).map(row -> row.cell(column)).distinct().toList();
    return !isWanted(column)
        && cells.size() > 1
        && cells.stream().allMatch(wanted)
        && (Headers.NAME.contains(keys.get(column)) || !holds(column, Numerals::isNumber));
  }

  private boolean holds(int column, Predicate<String> kind) {
    return sample.stream().limit(3).map(row -> row.cell(column)).anyMatch(kind);
  }

  private boolean isWanted(int column) {
    return wanted.test(header.get(column));
  }

  private boolean isTime(String cell) {
    return isDate(cell) || TIME_OF_DAY.matcher(cell).matches();
  }

  private boolean isDate(String cell) {
    return !Numerals.isNumber(cell) && Dates.isDate(cell);
  }
}
