package weir.model.trace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weir.model.input.Remarks;
import weir.model.trace.format.Cells;
import weir.model.trace.format.Column;
import weir.model.trace.format.Recording;
import weir.model.trace.format.Times;
import weir.model.trace.format.TraceKind;

/**
 * A recording without the rows that it has only for series that are not in use, where those keep
 * another clock: other markets, or names whose times are staggered.
 *
 * @param sums the columns in use, over the rows that remain
 */
record OwnRows(Recording recording, List<List<Column>> sums) {
  static OwnRows of(Recording recording, List<List<Column>> sums, TraceSpec spec, Remarks remarks) {
    OwnRows all = new OwnRows(recording, sums);
    boolean inTurns =
        recording.staggered() && spec.slotSeconds().isEmpty() && spec.gaps() == GapRule.UNSTATED;
    if (!inTurns && !recording.format().isMarket()) {
      return all;
    }
    Times times = recording.times();
    Map<Column, Cells> used = new LinkedHashMap<>();
    sums.stream()
        .flatMap(List::stream)
        .forEach(column -> used.computeIfAbsent(column, each -> each.cells().get()));
    BitSet own = new BitSet();
    used.values().forEach(cells -> own.or(cells.listed()));
    if (recording.format().isElectricity()) {
      // The rest are holes, unless they lie within a period that has its price.
      BitSet covered = new BitSet();
      used.values().forEach(cells -> covered.or(Resolutions.spread(cells, times)));
      covered.flip(0, times.count());
      own.or(covered);
    } else if (recording.format() == TraceKind.AWS_SPOT && spec.hold().isEmpty()) {
      // The history shows that a price held to its end, but not what it was before its first
      // record.
      own.set(times.count() - 1);
      own.set(0, own.get(0) || spec.json().has("start"));
    }
    OwnRows narrow = all.only(own.stream().toArray(), used);
    if (!inTurns) {
      return narrow;
    }
    if (used.values().stream().allMatch(cells -> cells.listed().equals(own))
        && own.cardinality() > 2
        && new Spacing(narrow.recording, 0, own.cardinality()).uneven().isEmpty()) {
      return narrow;
    }
    remarks.warn(
        "Its names have times of their own, and each time got a row. \"slotSeconds\" aligns them.");
    return all;
  }

  private OwnRows only(int[] rows, Map<Column, Cells> used) {
    Map<Column, Column> narrow = new LinkedHashMap<>();
    used.forEach(
        (column, cells) -> {
          BitSet listed = new BitSet();
          cells.listed().stream().forEach(row -> listed.set(Arrays.binarySearch(rows, row)));
          narrow.put(
              column,
              column.with(
                  column.name(),
                  new Cells(
                      at(rows, cells.values()), listed, row -> cells.origin().apply(rows[row]))));
        });
    Times times = recording.times();
    return new OwnRows(
        recording.with(new Times(times.kind(), at(rows, times.starts()), times.zone())),
        sums.stream()
            .map(
                sum ->
                    sum.stream().map(column -> Objects.requireNonNull(narrow.get(column))).toList())
            .toList());
  }

  private static double[] at(int[] rows, double[] values) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }
}
