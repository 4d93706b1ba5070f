package weir.model.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.Remarks;
import weir.model.input.Words;
import weir.model.text.Numbers;
import weir.model.trace.format.Column;
import weir.model.trace.format.Recording;
import weir.model.trace.format.TraceKind;
import weir.model.value.TraceSeries;

/** One use of a recording: turns the columns that were picked into series over slots. */
final class Fitting {
  private final Recording recording;
  private final TraceSpec spec;
  private final long slots;
  private final Remarks remarks;

  Fitting(Recording recording, TraceSpec spec, long slots, Remarks remarks) {
    this.recording = recording;
    this.spec = spec;
    this.slots = slots;
    this.remarks = remarks;
  }

  /**
   * A series for the sum of each list of columns.
   *
   * @param targets what the scenario's mean is a mean over
   */
  List<TraceSeries> series(List<List<Column>> sums, List<Target> targets) {
    List<Column> used = sums.stream().flatMap(List::stream).distinct().toList();
    int to = end(used);
    RowAlignment alignment = new RowAlignment(recording, spec, to, remarks);
    Steps steps = alignment.steps(slots);
    if (steps.length() < slots && !spec.repeat()) {
      throw tooShort(steps.length(), to);
    }
    Cleaner cleaner = new Cleaner(recording, spec, alignment.from(), to);
    boolean nodes = targets.stream().noneMatch(Target::isLink);
    Map<List<Column>, TraceSeries> made = new HashMap<>();
    for (List<Column> sum : sums) {
      boolean demands = nodes && !sum.isEmpty() && !sum.get(0).pair().isEmpty();
      made.computeIfAbsent(sum, columns -> steps.series(cleaner.sum(columns, demands)));
    }
    cleaner.report(remarks);
    List<TraceSeries> raw =
        sums.stream().map(sum -> Objects.requireNonNull(made.get(sum))).toList();
    double factor = factor(raw.stream().mapToDouble(TraceSeries::mean).sum() / targets.size());
    return raw.stream().map(series -> series.times(factor)).toList();
  }

  /** The row after the last that is used. */
  private int end(List<Column> used) {
    int all = recording.times().count();
    int shortest =
        used.stream().mapToInt(column -> Cleaner.end(recording, column)).min().orElse(all);
    if (shortest == all || recording.sparse() || spec.gaps() != GapRule.UNSTATED) {
      return all;
    }
    remarks.warn(
        "Left out the last "
            + Numbers.count(all - (long) shortest, "row")
            + ", where a column has no more values. \"gaps\" fills them instead.");
    return shortest;
  }

  private double factor(double mean) {
    // coord-sim gives a rate per unit of its time, where other files give an amount per slot.
    double factor =
        spec.scale()
            * (recording.format() == TraceKind.COORD_SIM ? spec.slotSeconds().orElse(1) : 1);
    if (spec.mean().isPresent()) {
      double wanted = spec.mean().getAsDouble();
      if (mean == 0 && wanted > 0) {
        throw recording.problem(
            "has only zeros, so no factor gives it the mean "
                + Words.number(wanted)
                + ". Remove \"mean\", or pick another column.");
      }
      factor = wanted == 0 ? 0 : wanted / mean;
      remarks.note(
          String.format(
              Locale.ROOT, "Rescaled from a mean of %.6g to %s.", mean, Words.number(wanted)));
    }
    if (!Double.isFinite(mean * factor)) {
      throw recording.problem(
          Code.TOO_LARGE, "its values are too large to add up. Give them in a larger unit.");
    }
    return factor;
  }

  private BadInputException tooShort(long length, int to) {
    String early =
        to < recording.times().count() ? " (a column has no values after row " + to + ")" : "";
    boolean aligned =
        spec.slotSeconds().isPresent() || (recording.format().isEvents() && spec.hold().isEmpty());
    return recording.problem(
        "the trace is too short: it covers %s%s, and the run has %s. Run at most %s, or set \"repeat\": true, or %s."
            .formatted(
                Numbers.count(length, "slot"),
                early,
                Numbers.count(slots, "slot"),
                Numbers.count(length, "slot"),
                aligned ? "a smaller \"slotSeconds\"" : "\"hold\" each row for more slots"));
  }
}
