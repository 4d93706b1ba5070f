package weir.model.trace.format;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.format.TraceFormat;
import weir.model.input.Limits;
import weir.model.input.SourceFile;
import weir.model.input.Spelling;

/** Collects what a format reads: values one by one, or a whole recording. */
final class SampleTable implements TraceFormat.Samples {
  private record Gathered(Entries values, DoubleStream.Builder times) {}

  final Recordings.Request request;
  private final Map<String, Gathered> series = new LinkedHashMap<>();
  private Times.@Nullable Kind kind;
  private long count;
  private @Nullable Recording whole;

  SampleTable(Recordings.Request request) {
    this.request = request;
  }

  void take(Recording recording) {
    whole = recording;
  }

  @Override
  public void add(String name, long slot, double value) {
    add(name, Times.Kind.SLOTS, (double) slot, value);
  }

  @Override
  public void add(String name, Instant time, double value) {
    add(name, Times.Kind.CALENDAR, (double) time.getEpochSecond() + time.getNano() / 1e9, value);
  }

  private void add(String name, Times.Kind by, double time, double value) {
    if (kind != null && kind != by) {
      throw new IllegalArgumentException("values come all by slot, or all by time");
    }
    kind = by;
    String file = request.path().toString();
    Gathered one =
        series.computeIfAbsent(
            Spelling.name(name), it -> new Gathered(new Entries(), DoubleStream.builder()));
    Limits.check(++count, Limits.CELLS, "cells in a trace", file);
    Limits.check(series.size(), Limits.COLUMNS, "columns in a trace", file);
    if (Double.isInfinite(value)) {
      one.values.fail(
          new BadInputException(
              file + ": " + Spelling.quote(name) + " has an infinite value. Correct it."));
    } else {
      one.values.add(value);
    }
    one.times.add(time);
  }

  Recording recording(String format, SourceFile file) {
    String name = file.path().toString();
    if (whole != null) {
      return whole;
    } else if (kind == null) {
      throw new BadInputException(
          Code.MISSING,
          "",
          name + ": read as '" + format + "', it has no values. Export it again.");
    }
    List<double[]> instants =
        series.values().stream().map(it -> it.times.build().toArray()).toList();
    Times times = Times.of(kind, instants.stream().flatMapToDouble(Arrays::stream), ZoneOffset.UTC);
    List<Column> columns = new ArrayList<>();
    series.forEach(
        (column, one) -> {
          double[] own = instants.get(columns.size());
          IntFunction<String> origin =
              entry -> name + ", at " + times.show(times.rowOf(own[entry]));
          columns.add(
              new Column(
                  column,
                  List.of(),
                  List.of(),
                  one.values.numeric(),
                  () -> one.values.place(times, own, origin)));
        });
    return new Recording(
        name, TraceKind.OTHER, times, columns, columns.size() > 1, false, file.remarks(), format);
  }
}
