package weir.model.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.model.input.Remarks;
import weir.model.trace.format.Recording;
import weir.model.trace.format.TraceKind;

/** Notices where two uses of one file keep their {@link OwnRows}, and so fall out of step. */
final class Clocks {
  private final Map<List<Object>, List<Double>> known = new HashMap<>();

  void compare(Recording own, TraceSpec spec, Remarks remarks) {
    double[] starts = own.times().starts();
    String start = spec.json().find("start").map(it -> it.element().toString()).orElse("");
    boolean byRows =
        spec.slotSeconds().isEmpty() && own.format() != TraceKind.AWS_SPOT && starts.length > 1;
    List<Double> clock =
        List.of(start.isEmpty() ? starts[0] : 0, byRows ? starts[1] - starts[0] : 0);
    List<Object> use =
        List.of(spec.reference(), own.times().kind(), start, spec.slotSeconds(), spec.hold());
    if (!known.computeIfAbsent(use, first -> clock).equals(clock)) {
      remarks.warn(
          "The series in use have times of their own, so a slot is not the same moment for all. Give each use the same \"start\" and \"slotSeconds\".");
    }
  }
}
