package weir.shell.live.show;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.api.JsonResult;
import weir.command.Console;
import weir.command.Terminal;
import weir.model.text.JsonFields;
import weir.shell.live.StatusText;
import weir.shell.text.Letters;
import weir.sim.CurvePoint;
import weir.sim.HistoryEntry;
import weir.sim.Run;
import weir.sim.RunStatus;

/**
 * What {@code watch} shows of one moment.
 *
 * @param marks the swaps and events that fall within the curve
 */
record Picture(RunStatus status, List<CurvePoint> curve, List<HistoryEntry> marks)
    implements JsonResult {
  private static final int MOST_LISTED = 4;
  private static final int OTHER_LINES = 9 + MOST_LISTED;

  static Picture of(Run run, long last) {
    return run.betweenSlots(
        () -> {
          List<CurvePoint> curve =
              run.curve().stream()
                  .filter(point -> point.from() + point.slots() > run.slot() - last)
                  .toList();
          long from = curve.isEmpty() ? 0 : curve.get(0).from();
          List<HistoryEntry> marks =
              run.history().stream()
                  .filter(entry -> entry.kind() != HistoryEntry.Kind.START && entry.slot() >= from)
                  .toList();
          return new Picture(run.status(), curve, marks);
        });
  }

  @Override
  public String toJson() {
    return new JsonFields().putAll(status).put("curve", curve).put("history", marks).toJson();
  }

  List<String> lines(Console console) {
    List<String> lines = new ArrayList<>(List.of(StatusText.line(status)));
    if (curve.isEmpty()) {
      lines.add("There is nothing to draw yet: 'step' or 'play' it.");
      return lines;
    }
    Optional<Terminal> terminal = console.terminal();
    int height =
        Math.max(3, Math.min(12, (terminal.map(Terminal::rows).orElse(24) - OTHER_LINES) / 2));
    boolean braille = terminal.isPresent() && "UTF-8".equals(System.getProperty("native.encoding"));
    TextChart chart =
        new TextChart(curve, terminal.map(Terminal::columns).orElse(80) - 1, height, braille);
    Map<Long, Character> letters = new HashMap<>();
    for (HistoryEntry mark : marks) {
      letters.putIfAbsent(mark.slot(), (char) ('A' + letters.size() % 26));
      chart.mark(mark.slot(), letters.getOrDefault(mark.slot(), '?'));
    }
    lines.addAll(chart.panel("cost per slot", CurvePoint::cost));
    lines.addAll(chart.panel("backlog in services", CurvePoint::backlog));
    lines.addAll(chart.axis());
    for (HistoryEntry mark : marks.subList(Math.max(0, marks.size() - MOST_LISTED), marks.size())) {
      lines.add("  " + letters.get(mark.slot()) + "  " + Letters.oneLine(mark.toString()));
    }
    return lines;
  }
}
