package weir.model.trace.format;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.Limits;
import weir.model.input.Remarks;
import weir.model.input.TextFile;
import weir.model.input.Words;
import weir.model.text.Numbers;
import weir.model.trace.archive.TraceArchive;
import weir.model.trace.time.Dates;
import weir.model.trace.time.Stamp;

/** Gathers traffic matrices into series, and keeps only the sums that the scenario needs. */
final class MatrixSeries {
  private static final Pattern TIME_IN_NAME =
      Pattern.compile(
          "(?<!\\d)((?:19|20)\\d\\d)[-_.]?(\\d\\d)[-_.]?(\\d\\d)[-_.T ]?(\\d\\d)[-_.:]?(\\d\\d)(?:[-_.:]?(\\d\\d))?(?!\\d)[^/\\\\]*$");
  private static final Pattern MATRIX_ENDING = Pattern.compile("(?i)\\.(xml|txt)(\\.gz)?$");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  private final String name;
  private final ReadOptions options;
  private final ZoneId zone;
  private final Remarks remarks = new Remarks();

  /** By source, or by source and destination. */
  private final Map<List<String>, Entries> sums = new HashMap<>();

  private final List<String> files = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final DoubleStream.Builder instants = DoubleStream.builder();
  private TraceKind format = TraceKind.SNDLIB;
  private String unit = "";

  private MatrixSeries(String name, ReadOptions options) {
    this.name = name;
    this.options = options;
    this.zone = Objects.requireNonNullElse(options.timezone(), ZoneOffset.UTC);
  }

  static Recording ofFile(TextFile file, ReadOptions options) {
    MatrixSeries series = new MatrixSeries(file.name(), options);
    series.add(
        file.name(),
        Matrix.read(file)
            .orElseThrow(
                () ->
                    file.problem(
                        "is XML, but no TOTEM or SNDlib traffic matrix. Save other data as CSV.")));
    return series.recording();
  }

  static Recording ofFolder(Path path, ReadOptions options) {
    MatrixSeries series = new MatrixSeries(path.toString(), options);
    TraceArchive.forEachFile(path, series::offer);
    return series.recording();
  }

  /** Other files are skipped, but one that is named like a matrix must not go missing unseen. */
  private void offer(String file, byte[] content) {
    boolean named = TIME_IN_NAME.matcher(file).find() && MATRIX_ENDING.matcher(file).find();
    TextFile text;
    try {
      text = TextFile.of(file, content, options.encoding());
    } catch (BadInputException notText) {
      if (named) {
        throw notText;
      }
      skipped.add(file);
      return;
    }
    Optional<Matrix> matrix = file.endsWith(".html") ? Optional.empty() : Matrix.read(text);
    if (matrix.isEmpty() && named) {
      throw text.problem(
          "is named like a traffic matrix, but is empty or no matrix. Replace it, or remove it.");
    }
    matrix.ifPresentOrElse(found -> add(file, found), () -> skipped.add(file));
  }

  private void add(String file, Matrix matrix) {
    int row = files.size();
    if (!unit.isEmpty() && !matrix.unit().isEmpty() && !unit.equalsIgnoreCase(matrix.unit())) {
      throw new BadInputException(
          Code.CONFLICT,
          "",
          "%s: is in %s, but earlier matrices are in %s. Use one unit."
              .formatted(file, matrix.unit(), unit));
    }
    unit = unit.isEmpty() ? matrix.unit() : unit;
    format = matrix.format();
    files.add(file);
    instants.add(instant(file, matrix.time()));
    for (Matrix.Demand demand : matrix.demands()) {
      List<String> key =
          options.byPair()
              ? List.of(demand.source(), demand.destination())
              : List.of(demand.source());
      Entries sum = sums.computeIfAbsent(key, unused -> new Entries());
      sum.set(row, sum.get(row) + demand.amount());
      Limits.check((long) files.size() * sums.size(), Limits.CELLS, "cells in a trace", name);
    }
    Limits.check(sums.size(), Limits.COLUMNS, "columns in a trace", name);
  }

  /** The time in the file's name, or else in the file; NaN where neither has one. */
  private double instant(String file, String stated) {
    Matcher digits = TIME_IN_NAME.matcher(file);
    Optional<Stamp> named =
        digits.find()
            ? Dates.parse(
                IntStream.rangeClosed(1, 6)
                    .mapToObj(
                        part -> (part == 4 ? "T" : "") + Objects.toString(digits.group(part), ""))
                    .collect(Collectors.joining()),
                null)
            : Optional.empty();
    Optional<Stamp> inside = Dates.parse(stated, options.dates());
    if (named.isPresent() && inside.filter(Stamp::local).isPresent() && !named.equals(inside)) {
      remarks.warn(
          "The times in some files differ from those in their names. The names were used.");
    }
    return named.or(() -> inside).map(stamp -> stamp.in(zone)).orElse(Double.NaN);
  }

  private Recording recording() {
    if (files.isEmpty()) {
      throw new BadInputException(
          Code.MISSING,
          "",
          name
              + ": holds no TOTEM or SNDlib traffic matrix. For a CSV or JSON trace, name the file itself, unpacked.");
    }
    if (sums.isEmpty()) {
      throw new BadInputException(
          Code.MISSING, "", name + ": has no demands at all. Use matrices with traffic.");
    }
    double[] stated = instants.build().toArray();
    boolean timed = Arrays.stream(stated).anyMatch(time -> !Double.isNaN(time));
    double[] when = timed ? allTimed(stated) : ranksByName();
    Times times =
        Times.of(timed ? Times.Kind.CALENDAR : Times.Kind.ROWS, Arrays.stream(when), zone);
    remark(times);
    List<Column> columns = new ArrayList<>();
    sums.forEach(
        (ends, sum) ->
            columns.add(
                new Column(
                    String.join("->", ends),
                    List.of(),
                    options.byPair() ? ends : List.of(),
                    true,
                    () -> sum.place(times, when, files::get))));
    columns.sort(Comparator.comparing(Column::name));
    return new Recording(name, format, times, columns, true, false, remarks);
  }

  private double[] allTimed(double[] when) {
    for (int file = 0; file < when.length; file++) {
      if (Double.isNaN(when[file])) {
        throw new BadInputException(
            Code.MISSING,
            "",
            files.get(file)
                + ": has no time in its name or inside, unlike the other matrices. Add one, or remove the file.");
      }
    }
    return when;
  }

  /** The order of names in which tm-2 comes before tm-10. */
  private double[] ranksByName() {
    List<String> keys =
        files.stream()
            .map(
                file ->
                    DIGITS
                        .matcher(file)
                        .replaceAll(
                            digits -> "0".repeat(18 - digits.group().length()) + digits.group()))
            .toList();
    List<Integer> order =
        IntStream.range(0, keys.size()).boxed().sorted(Comparator.comparing(keys::get)).toList();
    double[] ranks = new double[keys.size()];
    IntStream.range(0, ranks.length).forEach(rank -> ranks[order.get(rank)] = rank);
    return ranks;
  }

  private void remark(Times times) {
    if (!unit.isEmpty()) {
      remarks.note("The file's values are in " + unit + ".");
    }
    if (times.kind() == Times.Kind.ROWS && files.size() > 1) {
      remarks.note("The matrices have no times, and were taken in the order of their names.");
    }
    if (times.count() < files.size()) {
      remarks.warn(
          "Left out "
              + Numbers.count(files.size() - times.count(), "file")
              + " with the time and traffic of another.");
    }
    if (!skipped.isEmpty()) {
      remarks.warn(
          "Skipped, as no traffic matrix: "
              + Words.list(
                  skipped.stream()
                      .map(file -> file.substring(name.length()).replaceFirst("^[:/\\\\] ?", ""))
                      .toList())
              + ".");
    }
  }
}
