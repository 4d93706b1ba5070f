package weir.model.trace;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weir.api.BadInputException.Code;
import weir.model.input.JsonAt;
import weir.model.input.Remarks;
import weir.model.input.Words;
import weir.model.text.Numbers;
import weir.model.trace.format.Recording;
import weir.model.trace.format.Times;
import weir.model.trace.format.TraceKind;
import weir.model.trace.time.Dates;

/** Decides which slots each row of a recording covers. */
final class RowAlignment {
  private static final double MOST_SLOTS = 1e15;

  private final Recording recording;
  private final TraceSpec spec;
  private final Remarks remarks;
  private final Times times;
  private final double origin;
  private final int from;
  private final int to;
  private final Spacing spacing;

  /** Lays out the rows before {@code to}, from the scenario's start. */
  RowAlignment(Recording recording, TraceSpec spec, int to, Remarks remarks) {
    this.recording = recording;
    this.spec = spec;
    this.remarks = remarks;
    this.times = recording.times();
    this.to = to;
    this.origin = spec.json().find("start").map(this::start).orElse(earliest());
    int found = times.rowOf(origin);
    this.from = found >= 0 ? found : Math.max(0, -found - 2);
    this.spacing = new Spacing(recording, from, to);
  }

  /** The row that holds in the first slot. */
  int from() {
    return from;
  }

  /** Fits the rows to slots. Only a coord-sim trace depends on the length of the run. */
  Steps steps(long slots) {
    if (times.kind() == Times.Kind.ROWS && spec.slotSeconds().isPresent()) {
      throw spec.json()
          .get("slotSeconds")
          .problem(
              recording.name()
                  + " has no times to align by. Use \"hold\", or name the column in \"timeColumn\".");
    }
    long hold = spec.hold().orElse(1);
    if (spec.slotSeconds().isPresent()) {
      return aligned(spec.slotSeconds().getAsDouble(), slots);
    }
    if (times.kind() == Times.Kind.SLOTS) {
      return aligned(1.0 / (double) hold, slots);
    }
    if (recording.format().isEvents() && spec.hold().isEmpty()) {
      return aligned(recording.format() == TraceKind.AWS_SPOT ? 3600 : 1, slots);
    }
    List<Integer> uneven = spacing.uneven();
    if (!uneven.isEmpty()) {
      remarks.warn(
          "Rows are not evenly spaced in time (%s, first after %s), but each got the same number of slots. \"slotSeconds\" aligns them by time."
              .formatted(Numbers.count(uneven.size(), "place"), times.show(uneven.get(0))));
    }
    return described(
        new Steps(
            IntStream.rangeClosed(0, to - from)
                .mapToDouble(row -> (double) row * (double) hold)
                .toArray(),
            IntStream.range(0, to - from).toArray()),
        Numbers.count(hold, "slot") + " a row");
  }

  private Steps aligned(double slotLength, long slots) {
    Set<Integer> holes = holes();
    DoubleStream.Builder edges = DoubleStream.builder();
    IntStream.Builder rows = IntStream.builder();
    if (origin < times.starts()[0]) {
      reportLateStart();
      edges.add(0);
      rows.add(spec.gaps() == GapRule.ZERO ? Steps.NO_ROW : 0);
    }
    for (int row = from; row < to; row++) {
      edges.add(position(times.starts()[row], slotLength));
      rows.add(row - from);
      if (holes.contains(row) && spec.gaps() == GapRule.ZERO) {
        edges.add(position(times.starts()[row] + spacing.usual(), slotLength));
        rows.add(Steps.NO_ROW);
      }
    }
    double end = end(slotLength, slots);
    if (!(end > 0 && end < MOST_SLOTS)) {
      throw recording.problem(
          "its times do not fit slots of length "
              + Words.number(slotLength)
              + ". Check them and \"slotSeconds\".");
    }
    edges.add(end);
    String rule =
        times.kind() == Times.Kind.SLOTS
            ? "by their slot numbers"
            : "aligned by time in slots of "
                + Words.number(slotLength)
                + (times.kind() == Times.Kind.CALENDAR ? " s" : "");
    return described(new Steps(edges.build().toArray(), rows.build().toArray()), rule);
  }

  /** coord-sim's times count from the start of its run, and not from the first row. */
  private double earliest() {
    boolean fromZero =
        recording.format() == TraceKind.COORD_SIM
            && spec.hold().isEmpty()
            && times.kind() == Times.Kind.NUMBERS;
    return fromZero ? Math.min(0, times.starts()[0]) : times.starts()[0];
  }

  private void reportLateStart() {
    String late =
        "Its first row is at time %1$s (\"start\": %1$s begins there).".formatted(times.show(0));
    if (spec.gaps() == GapRule.REFUSE) {
      throw recording.problem(Code.MISSING, late + " " + GapRule.CURE);
    }
    spec.gaps()
        .report(
            remarks,
            late
                + " The slots before it were filled with "
                + (spec.gaps() == GapRule.ZERO ? "0." : "its value."));
  }

  /** Where the last row ends: after the usual step, or for an event with its slot. */
  private double end(double slotLength, long slots) {
    double last = times.starts()[to - 1];
    double withItsSlot = Math.floor(position(last, slotLength)) + 1;
    if (recording.format() == TraceKind.COORD_SIM && !spec.repeat()) {
      return Math.max(withItsSlot, (double) slots); // as in coord-sim, the last rate stays
    }
    return recording.format() == TraceKind.AWS_SPOT || spacing.usual() == 0
        ? withItsSlot
        : position(last + spacing.last(), slotLength);
  }

  private double position(double time, double slotLength) {
    double slots = Math.max(0, (time - origin) / slotLength);
    return Math.abs(slots - Math.rint(slots)) <= 1e-12 * Math.max(1, slots)
        ? Math.rint(slots)
        : slots;
  }

  /** The rows after which others are missing, which the gap rule reports or refuses. */
  private Set<Integer> holes() {
    List<Integer> holes = spacing.holes();
    if (holes.isEmpty()) {
      return Set.of();
    }
    String where =
        Numbers.count(holes.size(), "place") + ", first after " + times.show(holes.get(0));
    if (spec.gaps() == GapRule.REFUSE) {
      throw recording.problem(Code.MISSING, "rows are missing in " + where + ". " + GapRule.CURE);
    }
    spec.gaps()
        .report(
            remarks,
            "Rows are missing in %s, and were filled with %s."
                .formatted(where, spec.gaps() == GapRule.ZERO ? "0" : "the value before"));
    return Set.copyOf(holes);
  }

  private Steps described(Steps steps, String rule) {
    String span =
        times.kind() == Times.Kind.ROWS
            ? ""
            : " from " + times.show(from) + " to " + times.show(to - 1);
    remarks.note(
        "%s%s, %s: %s%s."
            .formatted(
                Numbers.count(to - (long) from, "row"),
                span,
                rule,
                Numbers.count(steps.length(), "slot"),
                spec.repeat() ? ", repeated" : ""));
    return steps;
  }

  private double start(JsonAt start) {
    double time =
        times.kind() != Times.Kind.CALENDAR
            ? start.number()
            : Dates.parse(start.text(), null)
                .filter(unused -> !Dates.needsOrder(start.text()))
                .orElseThrow(() -> start.expected("a time such as \"2024-01-31 13:00\""))
                .in(times.zone());
    if (time < earliest() || time > times.starts()[to - 1]) {
      throw start.expected(
          "a time from %s to %s, which %s covers"
              .formatted(times.show(0), times.show(to - 1), recording.name()));
    }
    return time;
  }
}
