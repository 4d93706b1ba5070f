package weir.model.trace.format;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.model.input.CsvNumbers;
import weir.model.input.CsvTable;
import weir.model.input.Numerals;
import weir.model.input.Remarks;
import weir.model.input.Spelling;
import weir.model.trace.time.DateOrder;
import weir.model.trace.time.Dates;
import weir.model.trace.time.NumericTime;
import weir.model.trace.time.Stamp;
import weir.model.trace.time.WallClock;

/** Collects the times of a table's rows, and settles what only all of them together can tell. */
final class CsvTimes {
  private static final String CURE =
      " Write it like 2024-01-31 13:00, or set \"timeColumn\": \"\" to take the rows as they come.";

  static final Pattern HOUR = Pattern.compile("\\d\\d?([.,]0)?");

  private final CsvTable table;
  private final CsvRoles roles;
  private final ReadOptions options;
  private final CsvNumbers numbers;
  private final Remarks remarks;
  private final List<Stamp> stamps = new ArrayList<>();
  private Times.Kind kind = Times.Kind.ROWS;
  private ZoneId zone = ZoneOffset.UTC;
  private @Nullable DateOrder order;
  private int firstHour;

  CsvTimes(
      CsvTable table, CsvRoles roles, ReadOptions options, CsvNumbers numbers, Remarks remarks) {
    this.table = table;
    this.roles = roles;
    this.options = options;
    this.numbers = numbers;
    this.remarks = remarks;
  }

  /** Hours beside a date count from 1, if none is 0 and one is 1 or 24. */
  void settleHours(Iterable<CsvTable.Row> rows) {
    if (roles.time().size() == 2) {
      BitSet hours = new BitSet();
      rows.forEach(row -> hour(row).ifPresent(hours::set));
      firstHour = !hours.get(0) && (hours.get(1) || hours.get(24)) ? 1 : 0;
      if (!hours.isEmpty()) {
        remarks.note("Hour " + firstHour + " of a date was taken to start at midnight.");
      }
    }
  }

  /** Looks through the rows for a date that tells whether days or months come first. */
  void settleOrder(Iterable<CsvTable.Row> rows) {
    order =
        options.dates() == null && roles.format() == TraceKind.ENTSO_E
            ? DateOrder.DAY_FIRST
            : options.dates();
    if (order != null || roles.time().isEmpty()) {
      return;
    }
    CsvTable.Row unclear = null;
    for (CsvTable.Row row : rows) {
      String text = text(row);
      if (Dates.needsOrder(text)) {
        List<DateOrder> fitting =
            Arrays.stream(DateOrder.values())
                .filter(each -> Dates.parse(text, each).isPresent())
                .toList();
        if (fitting.size() == 1) {
          order = fitting.get(0);
          return;
        }
        unclear = unclear == null && !fitting.isEmpty() ? row : unclear;
      }
    }
    if (unclear != null) {
      throw problem(
          unclear,
          " is ambiguous: no date tells whether the day or the month comes first. Set \"dates\" to \"dmy\" or \"mdy\".");
    }
  }

  void add(CsvTable.Row row) {
    if (roles.time().isEmpty()) {
      return;
    }
    String text = text(row);
    if (kind == Times.Kind.ROWS) {
      kind = Numerals.isNumber(text) ? Times.Kind.NUMBERS : Times.Kind.CALENDAR;
    }
    if (kind == Times.Kind.CALENDAR) {
      stamps.add(
          Dates.parse(text, order)
              .orElseThrow(() -> problem(row, " is not a date and time." + CURE)));
    } else if (Numerals.isNumber(text)) {
      stamps.add(new Stamp(numbers.parse(row, roles.time().get(0)), false));
    } else {
      throw problem(row, " is not a number, as the times above it are. Correct it.");
    }
  }

  /**
   * The time of each row that was added.
   *
   * @param series the rows of each name, in the order of the file
   */
  double[] instants(Collection<int[]> series, int rows) {
    double[] instants = new double[rows];
    if (kind != Times.Kind.ROWS) {
      String header = table.header().get(roles.time().get(0));
      interpretNumbers(Headers.key(header));
      chooseZone(header, series);
    }
    for (int[] own : series) {
      double[] times =
          kind == Times.Kind.ROWS
              ? IntStream.range(0, own.length).asDoubleStream().toArray()
              : WallClock.instants(stampsOf(own), zone);
      IntStream.range(0, own.length).forEach(i -> instants[own[i]] = times[i]);
    }
    return instants;
  }

  Times times(double[] instants) {
    return Times.of(kind, Arrays.stream(instants), zone);
  }

  private void interpretNumbers(String header) {
    if (kind != Times.Kind.NUMBERS || roles.format() == TraceKind.COORD_SIM) {
      return;
    }
    if (header.endsWith("slot")) {
      kind = Times.Kind.SLOTS;
      return;
    }
    NumericTime meaning =
        NumericTime.of(
            stamps.stream().mapToDouble(Stamp::seconds).toArray(), header.contains("dat"));
    if (meaning != NumericTime.PLAIN) {
      kind = Times.Kind.CALENDAR;
      stamps.replaceAll(stamp -> meaning.stamp(stamp.seconds()));
      remarks.note("Times were read as " + meaning.words() + ".");
    }
  }

  private void chooseZone(String header, Collection<int[]> series) {
    zone =
        Optional.ofNullable(options.timezone())
            .or(() -> Headers.zone(header))
            .or(() -> WallClock.withOffsets(stamps))
            .or(
                () ->
                    roles.format() == TraceKind.SMARD
                        ? Optional.of(ZoneId.of("Europe/Berlin"))
                        : Optional.empty())
            .or(
                () ->
                    series.stream()
                        .flatMap(own -> WallClock.explainingRepeats(stampsOf(own)).stream())
                        .findFirst())
            .orElse(ZoneOffset.UTC);
    if (kind == Times.Kind.CALENDAR && !zone.getRules().isFixedOffset()) {
      remarks.note("Local times follow the daylight-saving rule of " + zone + ".");
    }
  }

  private List<Stamp> stampsOf(int[] rows) {
    return Arrays.stream(rows).mapToObj(stamps::get).toList();
  }

  private OptionalInt hour(CsvTable.Row row) {
    String cell = roles.time().size() == 2 ? row.cell(roles.time().get(1)) : "";
    return HOUR.matcher(cell).matches()
        ? OptionalInt.of((int) Numerals.parse(cell.replace(',', '.'), '.'))
        : OptionalInt.empty();
  }

  private String text(CsvTable.Row row) {
    OptionalInt hour = hour(row);
    return hour.isPresent()
        ? row.cell(roles.time().get(0)) + " " + (hour.getAsInt() - firstHour) + ":00"
        : roles.time().stream().map(row::cell).collect(Collectors.joining(" "));
  }

  private BadInputException problem(CsvTable.Row row, String fault) {
    return table.problem(row, roles.time().get(0), Spelling.quote(text(row)) + fault);
  }
}
