package weir.model.trace.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.model.input.CsvNumbers;
import weir.model.input.CsvTable;
import weir.model.input.Limits;
import weir.model.input.Numerals;
import weir.model.input.Remarks;

/** Reads a table in wide form (a column for each series) or long form (a row for each value). */
final class CsvTrace {
  /** Two names that take turns fill half of a table of all names and times. */
  private static final double STAGGERED = 0.6;

  private final CsvTable table;
  private final CsvRoles roles;
  private final Remarks remarks;
  private final boolean zoneIsGiven;
  private final CsvNumbers numbers;
  private final CsvTimes clock;

  /** By the names in their cells; the wide form has one group, without a name. */
  private final Map<List<String>, Group> groups = new LinkedHashMap<>();

  private final IntStream.Builder lines = IntStream.builder();
  private int rows;
  private boolean warnedOfSkip;

  private record Group(IntStream.Builder rows, List<Entries> columns) {}

  private CsvTrace(CsvTable table, CsvRoles roles, ReadOptions options, Remarks remarks) {
    this.table = table;
    this.roles = roles;
    this.remarks = remarks;
    this.zoneIsGiven = options.timezone() != null && !roles.format().isElectricity();
    this.numbers =
        table.numbers(
            Stream.concat(roles.time().stream(), roles.values().stream()).toList(),
            options.decimal());
    this.clock = new CsvTimes(table, roles, options, numbers, remarks);
  }

  static Recording read(CsvTable table, CsvRoles roles, ReadOptions options, Remarks remarks) {
    CsvTrace trace = new CsvTrace(table, roles, options, remarks);
    trace.clock.settleHours(table.rows());
    trace.clock.settleOrder(table.rows());
    trace.readRows();
    return trace.recording();
  }

  private void readRows() {
    new DataRows(table, roles, remarks).forEach(this::add);
    if (rows == 0) {
      throw table
          .file()
          .problem(
              "has a header in line "
                  + table.headerLine()
                  + ", but no rows below it. Add at least one.");
    }
  }

  private void add(CsvTable.Row row) {
    String file = table.file().name();

    Limits.check((rows + 1L) * roles.values().size(), Limits.CELLS, "cells in a trace", file);
    clock.add(row);
    Group group = groups.computeIfAbsent(roles.namesOf(row), names -> newGroup(row, names));
    group.rows().add(rows++);
    lines.add((int) row.line());
    for (int i = 0; i < roles.values().size(); i++) {
      Entries entries = group.columns().get(i);
      int column = roles.values().get(i);
      try {
        // After a fault, all that matters of a column is whether it has any number.
        boolean skip =
            entries.failed() && (entries.numeric() || !Numerals.isNumber(row.cell(column)));
        entries.add(skip ? Double.NaN : value(row, column));
      } catch (BadInputException fault) {
        entries.fail(fault);
      }
    }
  }

  private Group newGroup(CsvTable.Row row, List<String> names) {
    Limits.check(groups.size() + 1L, Limits.COLUMNS, "columns in a trace", table.file().name());
    if (names.contains("") && !roles.format().isMarket()) {
      throw table.problem(
          row, roles.names().get(names.indexOf("")), "the name is missing. Fill it in.");
    }
    return new Group(
        IntStream.builder(), roles.values().stream().map(column -> new Entries()).toList());
  }

  private double value(CsvTable.Row row, int column) {
    if (roles.format() != TraceKind.COORD_SIM) {
      return numbers.parse(row, column);
    }
    if (row.cell(column).equalsIgnoreCase("None")) {
      return 0;
    }
    double between = numbers.parse(row, column);
    if (between <= 0) {
      throw table.problem(
          row,
          column,
          "the time between arrivals must be above 0, not %s. Write None for no arrivals."
              .formatted(row.cell(column)));
    }
    return 1 / between;
  }

  private Recording recording() {
    Map<List<String>, int[]> rowsOf = new LinkedHashMap<>();
    groups.forEach((names, group) -> rowsOf.put(names, group.rows().build().toArray()));
    double[] instants = clock.instants(rowsOf.values(), rows);
    Times times = clock.times(instants);
    int[] lineOf = lines.build().toArray();
    List<Column> columns = new ArrayList<>();
    rowsOf.forEach(
        (names, own) -> {
          double[] when = Arrays.stream(own).mapToDouble(row -> instants[row]).toArray();
          IntFunction<String> origin =
              entry -> table.file().name() + ", line " + lineOf[own[entry]];
          TimeChecks.remarkOnOrder(when, remarks);
          List<Entries> entries = Objects.requireNonNull(groups.get(names)).columns();
          for (int i = 0; i < entries.size(); i++) {
            Entries each = entries.get(i);
            each.firstSkipped(when).ifPresent(entry -> skipped(each, lineOf[own[entry]], times));
            columns.add(
                column(
                    names,
                    roles.values().get(i),
                    each.numeric(),
                    () -> each.place(times, when, origin)));
          }
        });
    remarkOnFile();
    if (times.count() == 0) {
      throw table.file().problem("has only times that daylight saving skips. Check \"timezone\".");
    }
    boolean sparse =
        roles.format().isEvents()
            || (groups.size() > 1 && !roles.time().isEmpty() && !roles.format().isElectricity());
    boolean staggered =
        roles.format() == TraceKind.LONG_CSV
            && sparse
            && roles.names().size() == 1
            && times.kind() != Times.Kind.SLOTS
            && rows <= STAGGERED * groups.size() * times.count();
    return new Recording(
        table.file().name(), roles.format(), times, columns, sparse, staggered, remarks);
  }

  /**
   * Portals fill the hour that spring skips. Against a zone that the scenario sets, it is a fault.
   */
  private void skipped(Entries column, int line, Times times) {
    String fault = "clocks in " + times.zone() + " skip this time for daylight saving";
    String cure = "Set \"timezone\" if the file has another zone, such as \"UTC\".";
    if (zoneIsGiven) {
      column.fail(table.file().problem(line, fault + ". " + cure));
    } else if (!warnedOfSkip) {
      warnedOfSkip = true;
      remarks.warn(
          "Line %s has a value, but %s, so that hour was left out. %s"
              .formatted(line, fault, cure));
    }
  }

  private Column column(List<String> names, int values, boolean numeric, Supplier<Cells> cells) {
    String header = table.header().get(values);
    List<String> aliases = new ArrayList<>(List.of(header, Headers.withoutUnit(header)));
    if (names.size() == 1 && names.get(0).matches("pop\\d+")) {
      aliases.add(names.get(0).substring("pop".length()));
    }
    if (roles.format().isMarket() && !names.isEmpty()) {
      List<String> parts = names.stream().filter(part -> !part.isEmpty()).toList();
      aliases.addAll(parts);
      return new Column(String.join(" ", parts), aliases, List.of(), numeric, cells);
    }
    String name = names.isEmpty() ? header : String.join("->", names);
    return new Column(name, aliases, names.size() == 2 ? names : List.of(), numeric, cells);
  }

  private void remarkOnFile() {
    if (roles.time().isEmpty()
        && groups.size() > 1
        && groups.values().stream().map(group -> group.columns().get(0).count()).distinct().count()
            > 1) {
      remarks.warn(
          "Some names have more rows than others, and no times show which are missing, so each name's rows were taken in turn. Name a column of times in \"timeColumn\".");
    }
    numbers.inference().ifPresent(remarks::note);
    if (table.file().encodingGuessed()) {
      remarks.note(
          "The file is not Unicode, and was read as windows-1252; \"encoding\" changes that.");
    }
    if (roles.format() == TraceKind.COORD_SIM && table.column("cap").isPresent()) {
      remarks.warn("The column 'cap' is not used. Change capacities with events.");
    }
  }
}
